// The majority of three copies, and whether they differ.
module TOP_voter #(
    parameter WIDTH = 1
) (
    input wire [3*WIDTH-1:0] copies,
    output wire [WIDTH-1:0] majority,
    output wire differ
);
    wire [WIDTH-1:0] a, b, c;

    assign {a, b, c} = copies;
    assign majority = (a & b) | (a & c) | (b & c);
    assign differ = (a != b) || (a != c);
endmodule
