// Three registers behind a voter. All load on every clock, and a held value comes from the
// voter, so a flipped copy is right again after one clock.
module TOP_register_tmr #(
    parameter WIDTH = 1,
    parameter [WIDTH-1:0] RESET = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q,
    output wire tmr_error
);
    wire [3*WIDTH-1:0] copies;

    genvar i;
    generate
        for (i = 0; i < 3; i = i + 1) begin : copy
            KEEP_COPY
            TOP_register #(.WIDTH(WIDTH), .RESET(RESET)) u (
                .aclk(aclk), .aresetn(aresetn), .d(d), .q(copies[i*WIDTH+:WIDTH])
            );
        end
    endgenerate
    TOP_voter #(.WIDTH(WIDTH)) u_voter (.copies(copies), .majority(q), .differ(tmr_error));
endmodule
