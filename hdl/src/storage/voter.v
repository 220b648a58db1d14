// The majority of three copies, and whether they differ.
module TOP_voter #(
    parameter WIDTH = 1
) (
    input wire [3*WIDTH-1:0] copies,
    output wire [WIDTH-1:0] majority,
    output reg differ
);
    wire [WIDTH-1:0] a, b, c;

    assign {a, b, c} = copies;
    assign majority = (a & b) | (a & c) | (b & c);
    // An `if`, so that copies which were never written, and so are X in a simulator, do not count as differing.
    always @(*) begin
        if (a != b || a != c) differ = 1'b1;
        else differ = 1'b0;
    end
endmodule
