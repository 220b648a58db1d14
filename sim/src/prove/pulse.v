// Holds tmtc's pulse outputs to the checks of a command pulse packet. It reads the packet for itself, from the
// octets that the decoder stores of each frame: three of the header, the segment header, and the rest.
module spacelink_pulse_checker #(
    parameter [63:0] SEGMENTED = 1,
    parameter [15:0] IDENTIFIER = 0,
    parameter OUTPUTS = 1
) (
    input wire aclk,
    input wire aresetn,
    input wire arriving,
    input wire [7:0] octet,
    input wire arrival_ends,
    input wire frame_done,
    input wire [3:0] verdict,
    // The pulse unit is not at rest.
    input wire busy,
    input wire [OUTPUTS-1:0] pulse,
    // What it has read, for the lemmas.
    output reg [8:0] count = 0,
    output reg [15:0] crc = 0,
    output reg [15:0] length = 0,
    output reg addressed = 0,
    output reg alone = 0,
    output reg authorized = 0,
    output wire wrong,
    output wire covered
);
    reg [15:0] divided;
    integer i;

    wire [16:0] octets = {1'b0, length} + 17'd7;
    wire is_good = count > 10 && addressed && alone && octets + 17'd4 == {8'd0, count}
        && octets >= 10 && octets <= 248 && !octets[0] && crc == 0;

    always @* begin
        divided = count == 4 ? 16'hFFFF : crc;
        for (i = 7; i >= 0; i = i - 1) divided = {divided[14:0], 1'b0} ^ (divided[15] ^ octet[i] ? 16'h1021 : 16'h0);
    end
    always @(posedge aclk) begin
        if (!aresetn || arrival_ends) count <= 0;
        else if (arriving) begin
            if (count < 255) count <= count + 1;
            crc <= divided;
            case (count)
                0: addressed <= SEGMENTED[octet[7:2]];
                3: addressed <= addressed && octet == 8'hC0;
                4: addressed <= addressed && octet == IDENTIFIER[15:8];
                5: addressed <= addressed && octet == IDENTIFIER[7:0];
                6: alone <= octet[7:6] == 2'b11;
                8: length[15:8] <= octet;
                9: length[7:0] <= octet;
                default: ;
            endcase
        end
        // Verdict 1 says that the frame passed its own checks and FARM-1.
        authorized <= aresetn && ((frame_done && verdict == 1 && is_good) || (authorized && busy));
    end
    assign wrong = (|pulse && !authorized) || |(pulse & (pulse - 1'b1));
    assign covered = |pulse;
endmodule
