// Three complete synchronizers, followed by a majority voter. When an input changes near a clock edge, the copies
// may see the change one cycle apart. Such a difference is not an upset, so there is no tmr_error output. A flipped
// copy is corrected within two cycles.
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
