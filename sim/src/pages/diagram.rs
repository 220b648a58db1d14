//! Writes a core's block diagram as a Mermaid chart, with a table that says what each part does.

use spacelink_hdl::internal::{Diagram, Node};

/// A box as Mermaid writes it: a name of its own, and its label in the brackets of its shape.
fn spelled(diagram: &Diagram, node: &Node) -> String {
    match node {
        Node::Input(name) | Node::Output(name) => format!("{name}([{name}])"),
        Node::Part(place) => diagram.parts[*place].0.clone(),
        Node::OwnState => "own[control logic]".into(),
    }
}

pub(super) fn markdown(diagram: &Diagram) -> String {
    let mut text = "```mermaid\nflowchart LR\n".to_string();
    let arrows: Vec<&(Node, Node)> = diagram.arrows.iter().collect();
    for from_one in arrows.chunk_by(|a, b| a.0 == b.0) {
        let targets: Vec<String> = from_one.iter().map(|arrow| spelled(diagram, &arrow.1)).collect();
        text += &format!("    {} --> {}\n", spelled(diagram, &from_one[0].0), targets.join(" & "));
    }
    text += "```\n\n| Instance | Job |\n|---|---|\n";
    text.extend(diagram.parts.iter().map(|(name, purpose)| format!("| `{name}` | {purpose} |\n")));
    text + "\n"
}
