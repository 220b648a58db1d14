// Three copies of a data register, with a majority voter. A flipped copy is corrected at the next clock edge.
module TOP_data_register_tmr #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q,
    output wire tmr_error
);
    wire [3*WIDTH-1:0] copies;

    genvar i;
    generate
        for (i = 0; i < 3; i = i + 1) begin : copy
            KEEP_COPY
            TOP_data_register #(.WIDTH(WIDTH)) u (.aclk(aclk), .d(d), .q(copies[i*WIDTH+:WIDTH]));
        end
    endgenerate
    TOP_voter #(.WIDTH(WIDTH)) u_voter (.copies(copies), .majority(q), .differ(tmr_error));
endmodule
