// It runs when a file is chosen, with `this` as the input, and hands the file to Python through a hidden text area.
// Of a file that is too large it sends only the name and the size, because the server would drop it without a word.
const file = this.files[0];
const channel = this.closest(".elsp-upload").querySelector("textarea");
const send = (address) => {
  channel.value = JSON.stringify({ name: file.name, size: file.size, content: address.split(",")[1], at: Date.now() });
  channel.dispatchEvent(new Event("input", { bubbles: true }));
  this.value = ""; // so that the same file can be chosen again
};
if (file && file.size > Number(this.dataset.most)) {
  send("");
} else if (file) {
  const reader = new FileReader();
  reader.addEventListener("loadend", () => send(reader.result ?? ""));
  reader.readAsDataURL(file);
}
