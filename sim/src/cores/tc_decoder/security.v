// Checks that nothing of a frame on a secured channel acts before its association, its MAC and its count have passed.
// The checker parses each frame independently, from the octets that the decoder takes. It takes the right MAC from the
// cipher's output, so the proof holds whatever the cipher computes.
module spacelink_security_checker #(
    parameter [63:0] SECURED = 1,
    parameter [63:0] SEGMENTED = 0,
    parameter ASSOCIATIONS = 1,
    // 24 bits for each association, with the first lowest: its virtual channel in the top octet, and then its SPI.
    parameter [191:0] LISTED = 1,
    parameter [10:0] COUNT_OCTETS = 4,
    parameter [10:0] FECF_OCTETS = 2
) (
    input wire aclk,
    input wire aresetn,
    // High when the decoder takes an octet of a frame.
    input wire takes,
    input wire [7:0] octet,
    // With `takes`: the octet that the cipher offers. During the MAC, that is the right octet.
    input wire [7:0] tag,
    // High when the decoder is ready for a new frame.
    input wire restarts,
    // High in the cycle in which the decoder decides about the frame.
    input wire decides,
    // With `decides`: high if the frame's segment reaches the packet assembly controller, which resets MAPs.
    input wire reaches_segments,
    // High when the buffer keeps the frame's FDU for the consumer, or erases the FDUs that wait.
    input wire changes_buffer,
    input wire frame_done,
    input wire [4:0] verdict,
    // The stored count of the first association.
    input wire [8*COUNT_OCTETS-1:0] stored,
    output wire wrong,
    output wire [3:0] covered
);
    // A pulse starts only with the verdict EXECUTED, as the pulse unit's own proof shows.
    localparam FDU = 0, EXECUTED = 1, ASSOCIATION = 16, MAC = 17, REPLAY = 18;
    // The checker works on each octet in the cycle after it was taken.
    reg took = 0, is_right = 0, command = 0;
    reg [7:0] latest = 0;
    reg [10:0] count = 0, length = 0;
    reg [5:0] vcid = 0;
    reg [15:0] spi = 0;
    reg [8*COUNT_OCTETS-1:0] number = 0, earlier = 0, due = 0;
    // The number of octets in the MAC that were right.
    reg [4:0] matched = 0;
    reg was_reset = 0, had_passed = 0, was_short_command = 0;
    // Bit n is high n + 1 cycles after the decision about a frame that may move the first association's count.
    reg [1:0] may_store = 0;
    reg is_known;
    integer i;

    wire [10:0] spi_start = 11'd5 + {10'd0, SEGMENTED[vcid]};
    wire [10:0] data_start = spi_start + 11'd2 + COUNT_OCTETS;
    wire [10:0] mac_start = length - FECF_OCTETS - 11'd15;
    wire is_secured = SECURED[vcid] && !command;
    wire is_long_enough = length >= 11'd23 + COUNT_OCTETS + FECF_OCTETS;
    wire is_first = LISTED[23:0] == {2'd0, vcid, spi};
    wire is_authentic = is_known && is_long_enough && matched == 16 && (!is_first || number > stored);
    wire passes = count > 2 && (!is_secured || is_authentic);

    always @* begin
        is_known = 0;
        for (i = 0; i < ASSOCIATIONS; i = i + 1) if (LISTED[24*i+:24] == {2'd0, vcid, spi}) is_known = 1;
    end
    always @(posedge aclk) begin
        {took, latest, is_right} <= {takes && aresetn, octet, octet == tag};
        if (!aresetn || restarts) {count, number, matched} <= 0;
        else if (took) begin
            if (!(&count)) count <= count + 11'd1;
            if (count == 0) command <= latest[4];
            if (count == 2) {vcid, length[10:8]} <= {latest[7:2], 1'b0, latest[1:0]};
            if (count == 3) length[7:0] <= latest;
            if (count >= spi_start && count < spi_start + 11'd2) spi <= {spi[7:0], latest};
            if (count >= spi_start + 11'd2 && count < data_start) number <= {number[8*COUNT_OCTETS-9:0], latest};
            if (count > 4 && is_long_enough && count >= mac_start && count < mac_start + 11'd16)
                matched <= matched + {4'd0, is_right};
        end
        {was_reset, earlier} <= {!aresetn, stored};
        had_passed <= decides && passes && !command;
        // A control command has at most three octets, so it is too short for a pulse packet.
        was_short_command <= decides && count > 3 && command && length < 11'd8 + FECF_OCTETS;
        may_store <= {may_store[0], decides && count > 2 && is_secured && is_authentic && is_first};
        if (decides) due <= number;
    end

    wire is_accepted = frame_done && (verdict == FDU || (verdict == EXECUTED && !was_short_command));
    assign wrong = (reaches_segments && !(decides && passes && !command))
        || ((changes_buffer || is_accepted) && !had_passed)
        || (!was_reset && stored != earlier && !(may_store[1] && stored == due));
    assign covered = {
        frame_done && verdict == REPLAY,
        frame_done && verdict == MAC,
        frame_done && verdict == ASSOCIATION,
        !was_reset && stored != earlier
    };
endmodule
