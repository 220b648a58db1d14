// Three whole synchronizers, with a voter after them. When an input changes near a clock edge, the
// copies may take the change one clock apart. That is no upset, so this module has no tmr_error.
// A flipped copy is right again after two clocks.
module TOP_sync_register_tmr #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    wire [3*WIDTH-1:0] copies;
    wire unused_differ;

    genvar i;
    generate
        for (i = 0; i < 3; i = i + 1) begin : copy
            KEEP_COPY
            TOP_sync_register #(.WIDTH(WIDTH)) u (
                .aclk(aclk), .aresetn(aresetn), .d(d), .q(copies[i*WIDTH+:WIDTH])
            );
        end
    endgenerate
    TOP_voter #(.WIDTH(WIDTH)) u_voter (.copies(copies), .majority(q), .differ(unused_differ));
endmodule
