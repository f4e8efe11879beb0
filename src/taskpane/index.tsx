import { render } from "preact";

void Office.onReady(() => render(<h1>Flowshop</h1>, document.getElementById("pane")!));
