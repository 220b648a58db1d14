// A small distributed (LUT) RAM with an asynchronous read: read_data follows read_address in the same cycle.
module TOP_lut_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    assign read_data = state[read_address];
endmodule
