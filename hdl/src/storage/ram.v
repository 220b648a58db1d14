// A memory with one write port and one read port. The read is registered if CLOCKED is set.
module TOP_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1,
    parameter [0:0] CLOCKED = 1'b0
) (
    input wire aclk,
    input wire aresetn,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    wire unused = &{aresetn, read};

    generate
        if (CLOCKED && ADDRESS <= 6) begin : shallow
            (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
            reg [WIDTH-1:0] state_out;

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            always @(posedge aclk) if (read) state_out <= state[read_address];
            assign read_data = state_out;
        end
        if (CLOCKED && ADDRESS > 6) begin : deep
            // No core uses a word that it reads in the clock in which it writes it.
            (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
            reg [WIDTH-1:0] state_out;

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            always @(posedge aclk) if (read) state_out <= state[read_address];
            assign read_data = state_out;
        end
        if (!CLOCKED) begin : direct
            (* ram_style = "distributed" *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];

            always @(posedge aclk) if (write) state[write_address] <= write_data;
            assign read_data = state[read_address];
        end
    endgenerate
endmodule
