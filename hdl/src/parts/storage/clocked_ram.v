// A RAM with a synchronous read: read_data changes in the cycle after read is high.
module TOP_NAME #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    STYLE reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule
