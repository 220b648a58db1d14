// Checks that one virtual channel of tc_decoder obeys the rules of FARM-1. The checker parses each frame's header
// independently, from the octets that the receiver outputs. It reads V(R) and the Lockout flag from the CLCW.
module spacelink_farm_checker #(
    parameter [5:0] VCID = 0,
    parameter MANY_FRAMES = 0
) (
    input wire aclk,
    input wire aresetn,
    input wire valid,
    input wire ready,
    input wire [7:0] octet,
    input wire last,
    // High when the decoder has finished with a candidate frame.
    input wire delimited,
    // High when the frame's data is committed to the buffer for delivery.
    input wire committed,
    input wire frame_done,
    input wire [3:0] verdict,
    input wire [31:0] clcw,
    output wire wrong,
    output wire [2:0] covered
);
    // Bit n is set once octet n of the five-octet frame header has arrived.
    reg [4:0] seen = 0;
    reg bypass = 0, command = 0, was_locked = 0, was_reset = 0;
    reg [5:0] vcid = 0;
    reg [7:0] number = 0, expected = 0;

    wire taken = valid && ready;
    wire ours = frame_done && vcid == VCID;
    wire accepted = (committed || (frame_done && verdict == 0)) && vcid == VCID && !bypass;
    wire in_order = !was_locked && number == expected && clcw[7:0] == expected + 8'd1;
    wire moved = !was_reset && (clcw[7:0] != expected || (was_locked && !clcw[13]));

    always @(posedge aclk) begin
        if (!aresetn || (ready && last) || (MANY_FRAMES && delimited)) seen <= 0;
        else if (taken) seen <= {seen[3:0], 1'b1};
        if (taken && !seen[0]) {bypass, command} <= octet[5:4];
        if (taken && seen[1] && !seen[2]) vcid <= octet[7:2];
        if (taken && seen[3] && !seen[4]) number <= octet;
        {was_reset, was_locked, expected} <= {!aresetn, clcw[13], clcw[7:0]};
    end
    // Only a type-AD frame in sequence, or a control command, may change V(R) or end a lockout.
    assign wrong = (accepted && !in_order) || (moved && !(ours && (bypass ? command : in_order)));
    assign covered = {
        ours && !bypass && was_locked && number == expected,
        ours && !bypass && !was_locked && number != expected,
        accepted
    };
endmodule
