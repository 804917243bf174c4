# The same environment as pyproject.toml with its test extra. See docs/setup.md.
name: elsp-teach
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.11
  - charset-normalizer>=3.3
  - ipywidgets>=7.7.1
  - jupyter_server>=2.11
  - jupyterlab>=4.2
  - matplotlib-base>=3.9
  - nbconvert>=7.16.5
  - numpy>=2.0
  - openpyxl>=3.1.3
  - pandas>=2.2.3
  - pillow>=10
  - psutil>=5.9
  - scipy>=1.16
  - threadpoolctl>=3.1
  - tqdm>=4.66
  - distributed>=2024.8
  - hypothesis>=6.100
  - nbval>=0.11
  - pytest>=8.2
  - pytest-xdist>=3.6.1
  - pyyaml>=6
  - pip
  - pip:
      - playwright>=1.45  # conda-forge's package of this name is not the Python library
      - -e .
