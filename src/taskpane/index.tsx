import { render } from "preact";

document.getElementById("cannot-start")?.remove();
void Office.onReady(() => render(<h1>Flowshop</h1>, document.getElementById("pane")!));
