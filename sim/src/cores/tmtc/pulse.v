// Checks that tmtc's pulse outputs follow the instructions of a command pulse packet. The checker parses each frame
// independently, from the octets that the receivers pass to the decoder. In a proof it watches one output, which the
// solver is free to choose. In a simulation it watches all outputs.
module spacelink_pulse_checker #(
    parameter [63:0] SEGMENTED = 1,
    parameter [15:0] IDENTIFIER = 0,
    parameter OUTPUTS = 1,
    // The number of bits at the start of an instruction that hold the output's number.
    parameter OUTPUT_BITS = 8,
    parameter FECF_OCTETS = 2
) (
    input wire aclk,
    input wire aresetn,
    input wire armed,
    input wire octet_valid,
    input wire [7:0] octet,
    input wire is_last,
    // High if the receiver that supplied the frame found it good.
    input wire is_good,
    // High while no frame is in progress.
    input wire restart,
    input wire frame_done,
    input wire [3:0] verdict,
    // High when the pulse unit starts to execute a packet.
    input wire runs,
    // High while the pulse unit is executing a packet.
    input wire busy,
    input wire [OUTPUTS-1:0] pulse,
    output wire wrong,
    output wire covered
);
    // The checker watches WATCHED outputs, from the output `watched` on.
`ifdef VERILATOR
    localparam WATCHED = OUTPUTS;
    wire [7:0] watched = 0;
`else
    localparam WATCHED = 1;
    // This register has no initial value, so the solver may choose any output to watch.
    reg [7:0] any_output;
    always @(posedge aclk) any_output <= any_output;
    wire [7:0] watched = any_output & ((9'd1 << $clog2(OUTPUTS)) - 9'd1);
`endif
    reg [9:0] count = 0, frame_length = 0;
    reg [15:0] crc = 0, packet_length = 0, divided;
    reg [7:0] previous = 0;
    // `over`: the frame has ended. `whole`: it was good and ended at the length in its header. `addressed`: its virtual
    // channel, segment header and packet identifier are those of a pulse packet. `alone`: the packet is unsegmented.
    reg over = 0, whole = 0, addressed = 0, alone = 0;
    // For each watched output: high if an instruction in the arriving packet names it.
    reg [WATCHED-1:0] named = 0;
    // For each watched output: high if the packet that is being executed has an instruction for it.
    reg [WATCHED-1:0] authorized = 0;
    localparam VERDICT_EXECUTED = 1;
    integer i, j;

    wire [16:0] packet_octets = {1'b0, packet_length} + 17'd7;
    wire [15:0] instruction = {previous, octet};
    // The packet begins with octet 6 of the frame, after the segment header.
    wire is_in_packet = count < 12 || {7'd0, count} < packet_octets + 17'd6;
    wire ends_instruction = count[0] && count > 12 && {7'd0, count} < packet_octets + 17'd4;
    wire is_packet = whole && count > 12 && addressed && alone && crc == 0
        && packet_octets + 17'd5 + FECF_OCTETS == {7'd0, frame_length}
        && packet_octets >= 10 && packet_octets <= 248 && !packet_octets[0];

    always @* begin
        divided = count == 6 ? 16'hFFFF : crc;
        for (i = 7; i >= 0; i = i - 1) divided = {divided[14:0], 1'b0} ^ (divided[15] ^ octet[i] ? 16'h1021 : 16'h0);
    end
    always @(posedge aclk) begin
        if (!aresetn || restart) {count, over, whole, named} <= 0;
        else if (octet_valid && !over) begin
            count <= count + 1;
            previous <= octet;
            over <= is_last || &count || (count > 3 && count == frame_length);
            whole <= is_last && is_good && count > 3 && count == frame_length;
            if (is_in_packet) crc <= divided;
            for (j = 0; j < WATCHED; j = j + 1)
                if (ends_instruction && instruction >> (16 - OUTPUT_BITS) == {8'd0, watched + j[7:0]}) named[j] <= 1;
            case (count)
                2: {addressed, frame_length[9:8]} <= {SEGMENTED[octet[7:2]], octet[1:0]};
                3: frame_length[7:0] <= octet;
                5: addressed <= addressed && octet == 8'hC0;
                6: addressed <= addressed && octet == IDENTIFIER[15:8];
                7: addressed <= addressed && octet == IDENTIFIER[7:0];
                8: alone <= octet[7:6] == 2'b11;
                10: packet_length[15:8] <= octet;
                11: packet_length[7:0] <= octet;
                default: ;
            endcase
        end
        // Verdict 1 says that the frame passed the decoder's checks and FARM-1.
        if (runs) authorized <= aresetn && frame_done && verdict == VERDICT_EXECUTED && is_packet ? named : 0;
        else if (!aresetn || !busy) authorized <= 0;
    end

    wire [255:0] outputs = pulse;
    wire is_unauthorized = |(outputs[watched +: WATCHED] & ~authorized);
    assign wrong = is_unauthorized || |(pulse & (pulse - 1'b1)) || (|pulse && !(aresetn && armed));
    assign covered = |pulse;
endmodule
