// The storage without a reset, for a proof that two copies of a core behave alike. Each module here stands for the
// same storage primitive in both copies. A port that ends in _a belongs to the original, and one in _b to the mutant.
//
// In the cycle in which `first` is high, both copies get the same contents. A wire named `free` has no driver, so the
// solver tries every value for it in every cycle.

// A delay line. A register without a reset is a delay line of depth 1 that always shifts.
module pair_of_delay_lines #(
    parameter WIDTH = 1,
    parameter DEPTH = 1
) (
    input wire aclk,
    input wire first,
    input wire shift_a, shift_b,
    input wire [WIDTH-1:0] d_a, d_b,
    output wire [WIDTH-1:0] q_a, q_b
);
    wire [WIDTH*DEPTH-1:0] free, shifted_a, shifted_b;
    reg [WIDTH*DEPTH-1:0] a, b;

    assign {q_a, shifted_a} = {a, d_a};
    assign {q_b, shifted_b} = {b, d_b};
    always @(posedge aclk) begin
        a <= first ? free : shift_a ? shifted_a : a;
        b <= first ? free : shift_b ? shifted_b : b;
    end
endmodule

// A memory. With CLOCKED, the read data changes in the cycle after `read`. Without it, the read data follows the
// address.
module pair_of_memories #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1,
    parameter CLOCKED = 0
) (
    input wire aclk,
    input wire first,
    input wire write_a, write_b, read_a, read_b,
    input wire [ADDRESS-1:0] write_address_a, write_address_b, read_address_a, read_address_b,
    input wire [WIDTH-1:0] write_data_a, write_data_b,
    output wire [WIDTH-1:0] read_data_a, read_data_b
);
    localparam BITS = WIDTH << ADDRESS;
    wire [WIDTH-1:0] word_a, word_b, free;
    reg [WIDTH-1:0] out_a, out_b;

    generate
        if (BITS <= 256) begin : exact
            wire [BITS-1:0] free;
            reg [BITS-1:0] a, b;
            genvar i;

            assign word_a = a[WIDTH*read_address_a+:WIDTH];
            assign word_b = b[WIDTH*read_address_b+:WIDTH];
            for (i = 0; i < 1 << ADDRESS; i = i + 1) begin : word
                always @(posedge aclk) begin
                    if (write_a && write_address_a == i) a[WIDTH*i+:WIDTH] <= write_data_a;
                    if (write_b && write_address_b == i) b[WIDTH*i+:WIDTH] <= write_data_b;
                    if (first) {a[WIDTH*i+:WIDTH], b[WIDTH*i+:WIDTH]} <= {2{free[WIDTH*i+:WIDTH]}};
                end
            end
        end else begin : abstracted
            // A large memory may give any word. The copies only give the same word if they read the same address, and
            // have always been written alike. Whatever is proved so holds for the real memories too.
            wire [WIDTH-1:0] free_a, free_b;
            wire alike = write_a == write_b
                && (!write_a || (write_address_a == write_address_b && write_data_a == write_data_b));
            reg diverged;

            always @(posedge aclk) diverged <= !first && (diverged || !alike);
            assign word_a = free_a;
            assign word_b = !diverged && read_address_a == read_address_b ? free_a : free_b;
        end
    endgenerate

    always @(posedge aclk) begin
        out_a <= first ? free : read_a ? word_a : out_a;
        out_b <= first ? free : read_b ? word_b : out_b;
    end
    assign read_data_a = CLOCKED ? out_a : word_a;
    assign read_data_b = CLOCKED ? out_b : word_b;
endmodule
