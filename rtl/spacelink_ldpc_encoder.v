// spacelink_ldpc_encoder: the ldpc_encoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Appends LDPC parity to each block of information.
// It implements CCSDS 231.0-B-3 4.3 and 4.4, and 231.1-O-1 section 2.
//
// Configuration:
//   --code ldpc128
//   --width 8
//   --tmr off
//
// Where it departs from AXI4-Stream:
//   A combinational path runs from `m_axis_tready` to `s_axis_tready`.
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Appends LDPC parity to each block of information.
//
// The stream passes through these instances in turn: u_filler, u_parity, u_out.
module spacelink_ldpc_encoder (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // Packets of octets. At width 1, each packet must be a whole number of information blocks.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input wire s_axis_tlast,
    // The codewords. `tlast` marks the end of a packet's last codeword.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast
);
    // Ports of u_filler.
    wire [7:0] filler_m_axis_tdata;
    wire filler_m_axis_tvalid;
    wire filler_m_axis_tlast;
    // Ports of u_parity.
    wire parity_s_axis_tready;
    wire [7:0] parity_m_axis_tdata;
    wire parity_m_axis_tvalid;
    wire parity_m_axis_tlast;
    // Ports of u_out.
    wire out_s_axis_tready;

    // Pads each packet with alternating bits, until the information field of its last codeword is complete (CCSDS
    // 231.0-B-3 3.4, 4.4).
    spacelink_ldpc_encoder_filler u_filler (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(filler_m_axis_tdata),
        .m_axis_tvalid(filler_m_axis_tvalid),
        .m_axis_tready(parity_s_axis_tready),
        .m_axis_tlast(filler_m_axis_tlast)
    );

    // Appends the parity bits to the information bits of each codeword (CCSDS 231.0-B-3 4.3).
    spacelink_ldpc_encoder_ldpc_parity u_parity (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(filler_m_axis_tdata),
        .s_axis_tvalid(filler_m_axis_tvalid),
        .s_axis_tready(parity_s_axis_tready),
        .s_axis_tlast(filler_m_axis_tlast),
        .m_axis_tdata(parity_m_axis_tdata),
        .m_axis_tvalid(parity_m_axis_tvalid),
        .m_axis_tready(out_s_axis_tready),
        .m_axis_tlast(parity_m_axis_tlast)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_ldpc_encoder_pipe_8bit u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(parity_m_axis_tdata),
        .s_axis_tvalid(parity_m_axis_tvalid),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(parity_m_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// Pads each packet with alternating bits, until the information field of its last codeword is complete (CCSDS 231.0-B-3
// 3.4, 4.4).
module spacelink_ldpc_encoder_filler (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The fill pattern, one octet long.
    localparam [7:0] FILL = 8'h55;

    // Counts the beats of a codeword's information field.
    wire place_step;
    wire place_ending;
    // High while fill is being sent, after the input packet has ended.
    reg filling_d;
    wire filling_q;

    always @(*) begin
        if (~filling_q) begin
            m_axis_tdata = s_axis_tdata;
        end else begin
            m_axis_tdata = FILL;
        end
    end

    assign m_axis_tvalid = s_axis_tvalid | filling_q;
    assign m_axis_tlast = (s_axis_tlast | filling_q) & place_ending;
    assign s_axis_tready = m_axis_tready & ~filling_q;
    assign place_step = m_axis_tvalid & m_axis_tready;

    always @(*) begin
        filling_d = filling_q;
        if (place_step) begin
            filling_d = (s_axis_tlast | filling_q) & ~place_ending;
        end
    end

    spacelink_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_filling (.aclk(aclk), .aresetn(aresetn), .d(filling_d), .q(filling_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_ldpc_encoder_place_phases u_place (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(place_step),
        .ending(place_ending)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_ldpc_encoder_place_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd6;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The mask for the incremented count: all zeros when the phase ends, and otherwise all ones.
    reg [2:0] count_mask;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [2:0] count_d;
    wire [2:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        count_mask = 3'd7;
        if (last_q) begin
            count_mask = 3'd0;
        end
    end

    always @(*) begin
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step) begin
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 3'd1) & count_mask;
        end
    end

    spacelink_ldpc_encoder_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Appends the parity bits to the information bits of each codeword (CCSDS 231.0-B-3 4.3).
//
// Each row of a generator circulant is the row above it, rotated by one position. The encoder rotates the four parity
// blocks instead of the rows, so the XOR taps are constant. Shifting the parity out leaves the register at zero for the
// next codeword.
module spacelink_ldpc_encoder_ldpc_parity (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The parity after one beat's shift. During the information beats, each block rotates separately. During the parity
    // beats, the four blocks shift out as one register.
    reg [63:0] shifted;
    // Counts the information beats, and then the parity beats.
    wire phases_step;
    wire phases_cut;
    wire phases_checking;
    wire phases_ending;
    wire [2:0] phases_index;
    // The four parity blocks, accumulated over the information bits so far.
    reg [63:0] parity_d;
    wire [63:0] parity_q;
    // Computes the value that an information beat XORs into the parity. The input has four beat-wide fields, one for
    // each row of circulants in the generator. The beat is in the field of the current row, and the others are zero.
    reg [31:0] rows_x;
    wire [63:0] rows_y;
    // High if the most recent information beat had `tlast` set.
    reg packet_ends_d;
    wire packet_ends_q;

    assign m_axis_tvalid = s_axis_tvalid | phases_checking;
    assign m_axis_tlast = packet_ends_q & phases_checking & phases_ending;
    assign s_axis_tready = m_axis_tready & ~phases_checking;
    assign phases_step = m_axis_tvalid & m_axis_tready;

    // A packet always ends at the end of a block, unless an upset has corrupted the count. `tlast` then resynchronizes
    // the count.
    assign phases_cut = s_axis_tlast & ~phases_checking;

    always @(*) begin
        if (phases_checking) begin
            m_axis_tdata = parity_q[63:56];
            rows_x = 32'd0;
            shifted = {parity_q[55:0], 8'd0};
        end else begin
            m_axis_tdata = s_axis_tdata;
            rows_x = {24'd0, s_axis_tdata} << {phases_index[2:1], 3'd0};
            shifted = {parity_q[55:48], parity_q[63:56], parity_q[39:32], parity_q[47:40], parity_q[23:16],
                parity_q[31:24], parity_q[7:0], parity_q[15:8]};
        end
    end

    always @(*) begin
        parity_d = parity_q;
        packet_ends_d = packet_ends_q;
        if (phases_step) begin
            parity_d = shifted ^ rows_y;
            if (~phases_checking) begin
                packet_ends_d = s_axis_tlast;
            end
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{phases_index[0]};

    spacelink_ldpc_encoder_register #(.WIDTH(64), .RESET(64'h0))
        u_parity (.aclk(aclk), .aresetn(aresetn), .d(parity_d), .q(parity_q));
    spacelink_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_packet_ends (.aclk(aclk), .aresetn(aresetn), .d(packet_ends_d), .q(packet_ends_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_ldpc_encoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .cut(phases_cut),
        .checking(phases_checking),
        .ending(phases_ending),
        .index(phases_index)
    );

    // The XOR taps that add one information beat to the parity of the (128,64) code. The taps are the ones in the
    // parity part of the generator matrix, which is 4 x 4 circulants (CCSDS 231.0-B-3 table 4-1).
    spacelink_ldpc_encoder_generator_rows u_rows (
        .x(rows_x),
        .y(rows_y)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_ldpc_encoder_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // If high with `step`, ends the current phase early. This resynchronizes the counter with another one.
    input wire cut,
    // High during the check phase.
    output wire checking,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [2:0] index
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd6;
    // The count at the last step but one of the check phase.
    localparam [2:0] CHECK_PENULTIMATE = 3'd6;

    // High if a step in this cycle would end the phase.
    wire phase_ends;
    // High if the next step is the last but one of its phase.
    reg is_penultimate;
    // The mask for the incremented count: all zeros when the phase ends, and otherwise all ones.
    reg [2:0] count_mask;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [2:0] count_d;
    wire [2:0] count_q;
    // High during the check phase.
    reg check_d;
    wire check_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;
    assign phase_ends = last_q | cut;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        if (checking) begin
            is_penultimate = (count_q & CHECK_PENULTIMATE) == CHECK_PENULTIMATE;
        end else begin
            is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;
        end
    end

    always @(*) begin
        count_mask = 3'd7;
        if (phase_ends) begin
            count_mask = 3'd0;
        end
    end

    always @(*) begin
        check_d = check_q;
        last_d = last_q;
        if (step) begin
            check_d = check_q ^ phase_ends;
            last_d = ~phase_ends & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step) begin
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 3'd1) & count_mask;
        end
    end

    spacelink_ldpc_encoder_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// The XOR taps that add one information beat to the parity of the (128,64) code. The taps are the ones in the parity
// part of the generator matrix, which is 4 x 4 circulants (CCSDS 231.0-B-3 table 4-1).
//
// The input has one beat-wide field for each row of circulants, with the first row in the lowest bits. The table gives
// the first row of each circulant in hex: 0E69 166B EF4C 0BC2; 7766 137E BB24 8418; C480 FEB9 CD53 A713; 4EAA 22FA 465E
// EA11.
module spacelink_ldpc_encoder_generator_rows (
    // The input bits of the XOR network.
    input wire [31:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [63:0] y
);
    assign y = {
        ^{x[31], x[29:27], x[24:23], x[20], x[16], x[14:12], x[10:8], x[5:3]},  // [63]
        ^{x[30], x[28:26], x[22], x[19], x[15], x[13:11], x[9:7], x[4:2]},  // [62]
        ^{x[31], x[29], x[27:25], x[21], x[18], x[15:14], x[12:10], x[8:6], x[3:1]},  // [61]
        ^{x[30], x[28], x[26:24], x[20], x[17], x[14:13], x[11:9], x[6:5], x[2:0]},  // [60]
        ^{x[31], x[29], x[27], x[25:24], x[19], x[16], x[13:12], x[10:7], x[5:4], x[1:0]},  // [59]
        ^{x[30], x[28], x[26], x[24], x[18], x[15], x[12:11], x[9:8], x[6], x[4:3], x[0]},  // [58]
        ^{x[31], x[29], x[27], x[25], x[17], x[15:14], x[11:10], x[8], x[5], x[3:2]},  // [57]
        ^{x[30], x[28], x[26], x[24], x[16], x[14:13], x[10:9], x[7], x[4], x[2:1]},  // [56]
        ^{x[29], x[27], x[25], x[23], x[13:12], x[9:8], x[6], x[3], x[1:0]},  // [55]
        ^{x[31], x[28], x[26], x[24:22], x[15], x[12:11], x[8], x[5], x[2], x[0]},  // [54]
        ^{x[30], x[27], x[25], x[22:21], x[15:14], x[11:10], x[4], x[1]},  // [53]
        ^{x[29], x[26], x[24], x[21:20], x[15:13], x[10:9], x[3], x[0]},  // [52]
        ^{x[31], x[28], x[25], x[20:19], x[14:12], x[9:7], x[2]},  // [51]
        ^{x[31:30], x[27], x[24:23], x[19:18], x[15], x[13:11], x[8:6], x[1]},  // [50]
        ^{x[31:29], x[26], x[22], x[18:17], x[15:14], x[12:10], x[7:5], x[0]},  // [49]
        ^{x[30:28], x[25], x[21], x[17:13], x[11:9], x[6:4]},  // [48]
        ^{x[31], x[29], x[25], x[23], x[21:16], x[14:13], x[10], x[5:4], x[2]},  // [47]
        ^{x[31:30], x[28], x[24], x[22], x[20:15], x[13:12], x[9], x[7], x[4:3], x[1]},  // [46]
        ^{x[31:29], x[27], x[23], x[21], x[19:14], x[12:11], x[8:6], x[3:2], x[0]},  // [45]
        ^{x[31:28], x[26], x[23:22], x[20], x[18:13], x[11:10], x[6:5], x[2:1]},  // [44]
        ^{x[31:27], x[25], x[23:21], x[19], x[17:12], x[10:9], x[7], x[5:4], x[1:0]},  // [43]
        ^{x[30:26], x[24], x[22:20], x[18], x[16:11], x[9:8], x[6], x[4:3], x[0]},  // [42]
        ^{x[31], x[29:25], x[21:19], x[17], x[15:10], x[8:7], x[5], x[3:2]},  // [41]
        ^{x[30], x[28:23], x[20:18], x[16], x[14:9], x[7:6], x[4], x[2:1]},  // [40]
        ^{x[29], x[27:22], x[19:17], x[13:8], x[6:5], x[3], x[1:0]},  // [39]
        ^{x[28], x[26:21], x[18:16], x[12:8], x[5:4], x[2], x[0]},  // [38]
        ^{x[31], x[27], x[25:20], x[17:16], x[11:8], x[4:3], x[1]},  // [37]
        ^{x[30], x[26], x[24:19], x[16:15], x[10:7], x[3:2], x[0]},  // [36]
        ^{x[29], x[25], x[23:18], x[14], x[9:8], x[6], x[2:1]},  // [35]
        ^{x[28], x[24:17], x[13], x[8:7], x[5], x[1:0]},  // [34]
        ^{x[31], x[27], x[23:15], x[12], x[7:6], x[4], x[0]},  // [33]
        ^{x[30], x[26], x[22:14], x[11], x[6:5], x[3]},  // [32]
        ^{x[29:28], x[24], x[22], x[20:19], x[16], x[14:13], x[11:9], x[6:3], x[1:0]},  // [31]
        ^{x[31], x[28:27], x[23], x[21], x[19:18], x[13:12], x[10:7], x[5:2], x[0]},  // [30]
        ^{x[30], x[27:26], x[22], x[20], x[18:17], x[15], x[12:11], x[9:8], x[6], x[4:1]},  // [29]
        ^{x[31], x[29], x[26:25], x[23], x[21], x[19], x[17:16], x[14], x[11:10], x[8], x[5], x[3:0]},  // [28]
        ^{x[31:30], x[28], x[25:24], x[22], x[20], x[18], x[16], x[13], x[10:9], x[7], x[4], x[2:0]},  // [27]
        ^{x[31:29], x[27], x[24], x[21], x[19], x[17], x[15], x[12], x[9:6], x[3], x[1:0]},  // [26]
        ^{x[31:28], x[26], x[23], x[20], x[18], x[16], x[14], x[11], x[8], x[6:5], x[2], x[0]},  // [25]
        ^{x[30:27], x[25], x[23:22], x[19], x[17], x[13], x[10], x[5:4], x[1]},  // [24]
        ^{x[29:26], x[24:21], x[18], x[16:15], x[12], x[9], x[7], x[4:3], x[0]},  // [23]
        ^{x[31], x[28:25], x[23:20], x[17], x[14], x[11], x[8:6], x[3:2]},  // [22]
        ^{x[30], x[27:24], x[22:19], x[16:15], x[13], x[10], x[7:5], x[2:1]},  // [21]
        ^{x[29], x[26:24], x[21:18], x[15:14], x[12], x[9], x[6:4], x[1:0]},  // [20]
        ^{x[28], x[25:23], x[20:17], x[15:13], x[11], x[8:7], x[5:3], x[0]},  // [19]
        ^{x[31], x[27], x[24:22], x[19:16], x[14:12], x[10], x[7:6], x[4:2]},  // [18]
        ^{x[31:30], x[26], x[22:21], x[18:15], x[13:11], x[9], x[7:5], x[3:1]},  // [17]
        ^{x[30:29], x[25], x[23], x[21:20], x[17:14], x[12:10], x[8:4], x[2:0]},  // [16]
        ^{x[29], x[27], x[25:24], x[22:20], x[17], x[12], x[7:5], x[3]},  // [15]
        ^{x[28], x[26], x[24], x[21:19], x[16], x[11], x[7:4], x[2]},  // [14]
        ^{x[27], x[25], x[20:18], x[10], x[6:3], x[1]},  // [13]
        ^{x[31], x[26], x[24:23], x[19:17], x[15], x[9], x[5:2], x[0]},  // [12]
        ^{x[30], x[25], x[22], x[18:14], x[8], x[4:1]},  // [11]
        ^{x[29], x[24], x[21], x[17:16], x[14:13], x[3:0]},  // [10]
        ^{x[28], x[23], x[20], x[16], x[13:12], x[7], x[2:0]},  // [9]
        ^{x[31], x[27], x[23:22], x[19], x[12:11], x[6], x[1:0]},  // [8]
        ^{x[31:30], x[26], x[23:21], x[18], x[15], x[11:10], x[5], x[0]},  // [7]
        ^{x[31:29], x[25], x[22:20], x[17], x[14], x[10:9], x[4]},  // [6]
        ^{x[31:28], x[24:23], x[21:19], x[16], x[13], x[9:8], x[3]},  // [5]
        ^{x[30:27], x[22], x[20:18], x[12], x[8], x[2]},  // [4]
        ^{x[31], x[29:26], x[21], x[19:17], x[11], x[7], x[1]},  // [3]
        ^{x[30], x[28:25], x[23], x[20], x[18:15], x[10], x[6], x[0]},  // [2]
        ^{x[31], x[29], x[27:22], x[19], x[17:16], x[14], x[9], x[7], x[5]},  // [1]
        ^{x[30], x[28], x[26:21], x[18], x[16], x[13], x[8:6], x[4]}  // [0]
    };
endmodule

// A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
module spacelink_ldpc_encoder_pipe_8bit (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The `tdata` of the output beat; valid while `full` is high.
    reg [7:0] data_d;
    wire [7:0] data_q;
    // The `tlast` of the output beat; valid while `full` is high.
    reg last_d;
    wire last_q;
    // High while the register holds a beat.
    reg full_d;
    wire full_q;

    assign m_axis_tdata = data_q;
    assign m_axis_tlast = last_q;
    assign m_axis_tvalid = full_q;
    assign s_axis_tready = ~full_q | m_axis_tready;

    always @(*) begin
        data_d = data_q;
        last_d = last_q;
        full_d = full_q;
        if (s_axis_tready) begin
            data_d = s_axis_tdata;
            last_d = s_axis_tlast;
            full_d = s_axis_tvalid;
        end
    end

    spacelink_ldpc_encoder_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_ldpc_encoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_ldpc_encoder_register #(
    parameter WIDTH = 1,
    parameter [WIDTH-1:0] RESET = {WIDTH{1'b0}}
) (
    input wire aclk,
    input wire aresetn,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    // FSM re-encoding is switched off, because it would remove the logic that recovers from unused states.
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= aresetn ? d : RESET;
    assign q = state;
endmodule

// Flip-flops with no reset, for data that is not used before it has been written.
module spacelink_ldpc_encoder_data_register #(
    parameter WIDTH = 1
) (
    input wire aclk,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    (* fsm_encoding = "none" *) reg [WIDTH-1:0] state;

    always @(posedge aclk) state <= d;
    assign q = state;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
