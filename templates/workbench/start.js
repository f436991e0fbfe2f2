// The first page.

import {ask, open, refuse, takeUploads} from "./requests.js";

const begin = async asked => open((await ask("begin", asked)).file);

takeUploads(() => "", value => begin({value}));

document.addEventListener("click", ({target: {dataset}}) => {
  if ("begin" in dataset) begin({value: dataset.begin}).catch(refuse);
  if (dataset.discard && confirm(`Discard the unsaved work in ${dataset.discard}?`)) {
    begin({action: "discard", file: dataset.discard}).catch(refuse);
  }
});
