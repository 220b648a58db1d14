// A two-flip-flop synchronizer for each asynchronous input, with a synchronous reset. The first flip-flop may go
// metastable, and only the second flip-flop reads it.
module TOP_sync_register #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // The attributes keep each pair as two flip-flops side by side, and mark it as a synchronizer.
    // The first line is for Vivado, the second for Synplify, and the others for Quartus.
    (* ASYNC_REG = "TRUE", shreg_extract = "no",
       syn_preserve = 1, syn_srlstyle = "registers", syn_replicate = 0, syn_allow_retiming = 0,
       preserve, dont_merge, dont_replicate, dont_retime,
       altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *)
    reg [2*WIDTH-1:0] state;

    always @(posedge aclk) state <= aresetn ? {state[WIDTH-1:0], d} : {2*WIDTH{1'b0}};
    assign q = state[2*WIDTH-1:WIDTH];
endmodule
