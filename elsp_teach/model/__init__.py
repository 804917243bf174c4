"""The paper's models, equation by equation, and limits of one's own. "Reading the code" says where each is."""
