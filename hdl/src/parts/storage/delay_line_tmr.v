// Three copies of a delay line, with a majority voter. A flipped bit is outvoted when it reaches the output.
module TOP_delay_line_tmr #(
    parameter WIDTH = 1,
    parameter DEPTH = 1
) (
    input wire aclk,
    input wire shift,
    // High while q holds real data. Until then, the copies may differ although there has been no upset.
    input wire live,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q,
    output wire tmr_error
);
    wire [3*WIDTH-1:0] copies;
    wire differ;

    genvar i;
    generate
        for (i = 0; i < 3; i = i + 1) begin : copy
            KEEP_COPY
            TOP_delay_line #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u (
                .aclk(aclk), .shift(shift), .d(d), .q(copies[i*WIDTH+:WIDTH])
            );
        end
    endgenerate
    TOP_voter #(.WIDTH(WIDTH)) u_voter (.copies(copies), .majority(q), .differ(differ));
    assign tmr_error = differ && live;
endmodule
