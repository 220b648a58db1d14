// Counts the bits in which each word that enters bch_decoder differs from the tail sequence, and checks that a word
// with at most ERRORS differences is rejected.
module spacelink_tail_checker #(
    parameter BITS = 64,
    parameter [BITS-1:0] TAIL = 0,
    parameter ERRORS = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire valid,
    input wire symbol,
    input wire done,
    input wire rejected,
    output wire wrong,
    output wire covered
);
    reg [5:0] index = 0;
    reg [1:0] distance = 0;
    reg near = 0, farthest = 0;
    // The index of the last bit that differed from the tail sequence. Only the lemmas read this register.
    reg [5:0] error_place = 0;

    wire ends = valid && index == BITS - 1;
    wire [1:0] so_far = distance + (distance != 2 && symbol != TAIL[BITS-1-index]);

    always @(posedge aclk) begin
        if (!aresetn || ends) {index, distance} <= 0;
        else if (valid) {index, distance} <= {index + 6'd1, so_far};
        if (valid && symbol != TAIL[BITS-1-index]) error_place <= index;
        near <= aresetn && ends && so_far <= ERRORS;
        farthest <= aresetn && ends && so_far == ERRORS;
    end
    assign wrong = near && !(done && rejected);
    assign covered = farthest;
endmodule
