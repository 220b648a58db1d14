//! Writes a core's block diagram as a Mermaid chart, with a table that says what each part does.

use spacelink_hdl::internal::{Diagram, Node};

/// A node in Mermaid syntax: its identifier, and if needed its label inside the brackets that select its shape.
fn mermaid_node(diagram: &Diagram, node: &Node) -> String {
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
        let targets: Vec<String> = from_one.iter().map(|arrow| mermaid_node(diagram, &arrow.1)).collect();
        text += &format!("    {} --> {}\n", mermaid_node(diagram, &from_one[0].0), targets.join(" & "));
    }
    text += "```\n\n| Instance | Job |\n|---|---|\n";
    text.extend(diagram.parts.iter().map(|(name, purpose)| format!("| `{name}` | {purpose} |\n")));
    text + "\n"
}
