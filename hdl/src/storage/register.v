// Flip-flops, with a synchronous reset if RESETS is set.
module TOP_register #(
    parameter WIDTH = 1,
    parameter [0:0] RESETS = 1'b0,
    parameter [WIDTH-1:0] VALUE = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // Re-encoding would remove the paths that lead out of unused states.
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= (RESETS && !aresetn) ? VALUE : d;
    assign q = state;
endmodule
