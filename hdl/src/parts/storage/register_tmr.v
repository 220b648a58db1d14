// Three copies of a register, with a majority voter. Every copy loads in every cycle, and a value that is held is
// fed back from the voter, so a flipped copy is corrected at the next clock edge.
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
