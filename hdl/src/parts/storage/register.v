// Flip-flops with a synchronous reset.
module TOP_register #(
    parameter WIDTH = 1,
    parameter [WIDTH-1:0] RESET = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // FSM re-encoding is switched off, because it would remove the logic that recovers from unused states.
    (* fsm_encoding = "none"KEEP_BITS *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= aresetn ? d : RESET;
    assign q = state;
endmodule
