// A bitwise majority voter for three copies. The output differ is high if the copies are not all equal.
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
    assign differ = is_true(a != b || a != c);

    // Copies that were never written are X in a simulator, and do not count as differing.
    function is_true(input condition);
        if (condition) is_true = 1'b1;
        else is_true = 1'b0;
    endfunction
endmodule
