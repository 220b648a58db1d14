// Three copies of a RAM, with a majority voter. A flipped bit stays in its copy, and is outvoted, until its word is
// written again.
module TOP_NAME_tmr #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    // The copies are compared only for a read, because words that were never written may differ without an upset.
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data,
    output wire tmr_error
);
    wire [3*WIDTH-1:0] copies;
    wire differ;

    genvar i;
    generate
        for (i = 0; i < 3; i = i + 1) begin : copy
            KEEP_COPY
            TOP_NAME #(.WIDTH(WIDTH), .ADDRESS(ADDRESS)) u (
                .aclk(aclk), .write(write), .write_address(write_address), .write_data(write_data),
                .read_address(read_address), .read_data(copies[i*WIDTH+:WIDTH])
            );
        end
    endgenerate
    TOP_voter #(.WIDTH(WIDTH)) u_voter (.copies(copies), .majority(read_data), .differ(differ));
    assign tmr_error = differ && read;
endmodule
