// spacelink_tm_transmitter: the tm_transmitter core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Turns telemetry frames into channel symbols: Reed-Solomon, randomizer, marker and inner code.
// It implements ESA PSS-04-103 sections 3 to 6.
//
// Configuration:
//   --rs 223
//   --interleave 5
//   --frame-length 1115
//   --basis dual
//   --randomizer 255
//   --conv 1/2
//   --convention ccsds
//   --nrz l
//   --width 8
//   --tmr off
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Turns telemetry frames into channel symbols: Reed-Solomon, randomizer, marker and inner code.
//
// The stream passes through these instances in turn: u_rs, u_codeblock, u_held, u_halve, u_randomizer, u_marker,
// u_marked, u_cadu, u_convolve, u_out.
module spacelink_tm_transmitter (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // Frames of `frame-length` octets.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input wire s_axis_tlast,
    // Coded CADUs, with no padding. `tlast` marks the beat with a CADU's last symbol.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // A pulse when `tlast` comes early or late. A short frame is padded with zeros, and a long frame is truncated.
    output wire length_error
);
    // Ports of u_rs.
    wire [7:0] rs_m_axis_tdata;
    wire rs_m_axis_tvalid;
    wire rs_m_axis_tlast;
    // Ports of u_codeblock.
    wire codeblock_s_axis_tready;
    wire [7:0] codeblock_m_axis_tdata;
    wire codeblock_m_axis_tvalid;
    wire codeblock_m_axis_tlast;
    // Ports of u_held.
    wire held_s_axis_tready;
    wire [7:0] held_m_axis_tdata;
    wire held_m_axis_tvalid;
    wire held_m_axis_tlast;
    // Ports of u_halve.
    wire halve_s_axis_tready;
    wire [3:0] halve_m_axis_tdata;
    wire halve_m_axis_tvalid;
    wire halve_m_axis_tlast;
    // Ports of u_randomizer.
    wire randomizer_s_axis_tready;
    wire [3:0] randomizer_m_axis_tdata;
    wire randomizer_m_axis_tvalid;
    wire randomizer_m_axis_tlast;
    // Ports of u_marker.
    wire marker_s_axis_tready;
    wire [3:0] marker_m_axis_tdata;
    wire marker_m_axis_tvalid;
    wire marker_m_axis_tlast;
    // Ports of u_marked.
    wire marked_s_axis_tready;
    wire [3:0] marked_m_axis_tdata;
    wire marked_m_axis_tvalid;
    wire marked_m_axis_tlast;
    // Ports of u_cadu.
    wire cadu_s_axis_tready;
    wire [3:0] cadu_m_axis_tdata;
    wire cadu_m_axis_tvalid;
    wire cadu_m_axis_tlast;
    // Ports of u_convolve.
    wire convolve_s_axis_tready;
    wire [7:0] convolve_m_axis_tdata;
    wire convolve_m_axis_tvalid;
    wire convolve_m_axis_tlast;
    // Ports of u_out.
    wire out_s_axis_tready;

    // Appends the Reed-Solomon check symbols to each frame, at one octet per cycle (ESA PSS-04-103 section 5).
    spacelink_tm_transmitter_octet_encoder u_rs (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(rs_m_axis_tdata),
        .m_axis_tvalid(rs_m_axis_tvalid),
        .m_axis_tready(codeblock_s_axis_tready),
        .m_axis_tlast(rs_m_axis_tlast),
        .length_error(length_error)
    );

    // A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
    // accepted in the cycle in which the consumer stalls.
    spacelink_tm_transmitter_skid_8bit u_codeblock (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(rs_m_axis_tdata),
        .s_axis_tvalid(rs_m_axis_tvalid),
        .s_axis_tready(codeblock_s_axis_tready),
        .s_axis_tlast(rs_m_axis_tlast),
        .m_axis_tdata(codeblock_m_axis_tdata),
        .m_axis_tvalid(codeblock_m_axis_tvalid),
        .m_axis_tready(held_s_axis_tready),
        .m_axis_tlast(codeblock_m_axis_tlast)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_tm_transmitter_pipe_8bit u_held (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(codeblock_m_axis_tdata),
        .s_axis_tvalid(codeblock_m_axis_tvalid),
        .s_axis_tready(held_s_axis_tready),
        .s_axis_tlast(codeblock_m_axis_tlast),
        .m_axis_tdata(held_m_axis_tdata),
        .m_axis_tvalid(held_m_axis_tvalid),
        .m_axis_tready(halve_s_axis_tready),
        .m_axis_tlast(held_m_axis_tlast)
    );

    // Sends each input beat as several narrower beats, starting with the highest bits. The splitter stores no data: the
    // source holds its beat until the last piece has been taken.
    spacelink_tm_transmitter_splitter u_halve (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(held_m_axis_tdata),
        .s_axis_tvalid(held_m_axis_tvalid),
        .s_axis_tready(halve_s_axis_tready),
        .s_axis_tlast(held_m_axis_tlast),
        .m_axis_tdata(halve_m_axis_tdata),
        .m_axis_tvalid(halve_m_axis_tvalid),
        .m_axis_tready(randomizer_s_axis_tready),
        .m_axis_tlast(halve_m_axis_tlast)
    );

    // Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA PSS-04-103 6.2).
    spacelink_tm_transmitter_randomizer u_randomizer (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(halve_m_axis_tdata),
        .s_axis_tvalid(halve_m_axis_tvalid),
        .s_axis_tready(randomizer_s_axis_tready),
        .s_axis_tlast(halve_m_axis_tlast),
        .m_axis_tdata(randomizer_m_axis_tdata),
        .m_axis_tvalid(randomizer_m_axis_tvalid),
        .m_axis_tready(marker_s_axis_tready),
        .m_axis_tlast(randomizer_m_axis_tlast)
    );

    // Attaches the sync marker to each codeblock, which makes a CADU (ESA PSS-04-103 5.3.3).
    spacelink_tm_transmitter_sync_marker u_marker (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(randomizer_m_axis_tdata),
        .s_axis_tvalid(randomizer_m_axis_tvalid),
        .s_axis_tready(marker_s_axis_tready),
        .s_axis_tlast(randomizer_m_axis_tlast),
        .m_axis_tdata(marker_m_axis_tdata),
        .m_axis_tvalid(marker_m_axis_tvalid),
        .m_axis_tready(marked_s_axis_tready),
        .m_axis_tlast(marker_m_axis_tlast)
    );

    // A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
    // accepted in the cycle in which the consumer stalls.
    spacelink_tm_transmitter_skid_4bit u_marked (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(marker_m_axis_tdata),
        .s_axis_tvalid(marker_m_axis_tvalid),
        .s_axis_tready(marked_s_axis_tready),
        .s_axis_tlast(marker_m_axis_tlast),
        .m_axis_tdata(marked_m_axis_tdata),
        .m_axis_tvalid(marked_m_axis_tvalid),
        .m_axis_tready(cadu_s_axis_tready),
        .m_axis_tlast(marked_m_axis_tlast)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_tm_transmitter_pipe_4bit u_cadu (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(marked_m_axis_tdata),
        .s_axis_tvalid(marked_m_axis_tvalid),
        .s_axis_tready(cadu_s_axis_tready),
        .s_axis_tlast(marked_m_axis_tlast),
        .m_axis_tdata(cadu_m_axis_tdata),
        .m_axis_tvalid(cadu_m_axis_tvalid),
        .m_axis_tready(convolve_s_axis_tready),
        .m_axis_tlast(cadu_m_axis_tlast)
    );

    // The K=7 convolutional code (ESA PSS-04-103 section 4). Each input bit gives two symbols: first that of G1 =
    // 1111001, and then that of G2 = 1011011, inverted. The first digit of each connection vector taps the newest bit.
    spacelink_tm_transmitter_convolution u_convolve (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(cadu_m_axis_tdata),
        .s_axis_tvalid(cadu_m_axis_tvalid),
        .s_axis_tready(convolve_s_axis_tready),
        .s_axis_tlast(cadu_m_axis_tlast),
        .m_axis_tdata(convolve_m_axis_tdata),
        .m_axis_tvalid(convolve_m_axis_tvalid),
        .m_axis_tready(out_s_axis_tready),
        .m_axis_tlast(convolve_m_axis_tlast)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_tm_transmitter_pipe_8bit u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(convolve_m_axis_tdata),
        .s_axis_tvalid(convolve_m_axis_tvalid),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(convolve_m_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// Appends the Reed-Solomon check symbols to each frame, at one octet per cycle (ESA PSS-04-103 section 5).
module spacelink_tm_transmitter_octet_encoder (
    input wire aclk,
    input wire aresetn,
    // The frames.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The codeblocks.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High for one cycle when a frame has the wrong length.
    output wire length_error
);
    // Ports of u_frames.
    wire [7:0] frames_m_axis_tdata;
    wire frames_m_axis_tvalid;
    wire frames_m_axis_tready;
    wire frames_checking;
    // Low after reset, while one set of check symbols is shifted out to clear the remainder. Those symbols are not
    // output.
    reg live_d;
    wire live_q;
    // Ports of u_divider.
    wire divider_step;

    assign frames_m_axis_tready = m_axis_tready | ~live_q;
    assign divider_step = frames_m_axis_tvalid & frames_m_axis_tready;
    assign m_axis_tvalid = frames_m_axis_tvalid & live_q;

    always @(*) begin
        live_d = live_q;
        if (frames_m_axis_tvalid & m_axis_tlast) begin
            live_d = 1'b1;
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_live (.aclk(aclk), .aresetn(aresetn), .d(live_d), .q(live_q));

    // Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
    spacelink_tm_transmitter_frame_length u_frames (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(frames_m_axis_tdata),
        .m_axis_tvalid(frames_m_axis_tvalid),
        .m_axis_tready(frames_m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .checking(frames_checking),
        .length_error(length_error)
    );

    // Divides interleaved Reed-Solomon codewords by the generator polynomial, at one symbol per cycle (ESA PSS-04-103
    // 5.2, 5.3.1).
    spacelink_tm_transmitter_octet_divider u_divider (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(divider_step),
        .checking(frames_checking),
        .data(frames_m_axis_tdata),
        .symbol(m_axis_tdata)
    );
endmodule

// Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
//
// If the code has check symbols, placeholder beats for them follow each frame, and one set of placeholders is also sent
// after reset. The data of a placeholder beat is meaningless. The output is registered, so that the clock enable of a
// Reed-Solomon divider after this block is only one gate deep.
module spacelink_tm_transmitter_frame_length (
    input wire aclk,
    input wire aresetn,
    // Frames of any length.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // Frames of the fixed length, each followed by the placeholder beats for its check symbols.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High if the beat on `m_axis` is a placeholder for check symbols.
    output wire checking,
    // High for one cycle when `tlast` came early, or was missing at the end of a frame.
    output wire length_error
);
    // High when the output register can accept a beat.
    wire room;
    // High when a beat is available for the output register, either from the input or generated here.
    wire offered;
    // High when an input beat is loaded into the output register.
    wire taken;
    // High while this block generates the beats itself: padding, or placeholders for check symbols.
    wire generating;
    // Counts the beats of the frame, and then the placeholder beats for the check symbols.
    wire phases_step;
    wire phases_checking;
    wire phases_ending;
    // High while a frame that ended early is padded with zeros.
    wire padding_d;
    wire padding_q;
    // High while the excess beats of a frame that is too long are dropped, up to its `tlast`.
    wire dropping_d;
    wire dropping_q;
    // High for one cycle after an input beat whose `tlast` did not match the frame length.
    wire error_d;
    wire error_q;
    // The data of the output beat.
    reg [7:0] data_d;
    wire [7:0] data_q;
    // High if the output beat is a placeholder for check symbols.
    reg check_d;
    wire check_q;
    // High if the output beat is the last of its codeblock.
    reg last_d;
    wire last_q;
    // High while the output register holds a beat.
    reg full_d;
    wire full_q;

    assign m_axis_tdata = data_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign checking = check_q;
    assign length_error = error_q;
    assign room = ~full_q | m_axis_tready;
    assign generating = phases_checking | padding_q;
    assign offered = generating | (s_axis_tvalid & ~dropping_q);
    assign s_axis_tready = dropping_q | (room & ~generating);
    assign phases_step = offered & room;

    always @(*) begin
        data_d = data_q;
        check_d = check_q;
        last_d = last_q;
        full_d = full_q;
        if (room) begin
            full_d = offered;
            check_d = phases_checking;
            last_d = phases_ending & phases_checking;
            data_d = s_axis_tdata;
            if (padding_q) begin
                data_d = 8'd0;
            end
        end
    end

    assign taken = s_axis_tvalid & room & ~generating & ~dropping_q;
    assign error_d = taken & (s_axis_tlast ^ phases_ending);
    assign dropping_d = (taken & phases_ending & ~s_axis_tlast) | (dropping_q & ~(s_axis_tvalid & s_axis_tlast));
    assign padding_d = (taken & ~phases_ending & s_axis_tlast) | (padding_q & ~(room & phases_ending));

    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));
    spacelink_tm_transmitter_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_tm_transmitter_data_register #(.WIDTH(1)) u_check (.aclk(aclk), .d(check_d), .q(check_q));
    spacelink_tm_transmitter_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_transmitter_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .checking(phases_checking),
        .ending(phases_ending)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_transmitter_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High during the check phase.
    output wire checking,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1113;
    // The count at the last step but one of the check phase.
    localparam [10:0] CHECK_PENULTIMATE = 11'd158;

    // High if the next step is the last but one of its phase.
    reg is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // High during the check phase.
    reg check_d;
    wire check_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;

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
        check_d = check_q;
        last_d = last_q;
        if (step) begin
            check_d = check_q ^ last_q;
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step & last_q) begin
            count_d = 11'd0;
        end else if (step) begin
            count_d = count_q + 11'd1;
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h1))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Divides interleaved Reed-Solomon codewords by the generator polynomial, at one symbol per cycle (ESA PSS-04-103 5.2,
// 5.3.1).
//
// The feedback symbol is registered. The remainder therefore lags by one step, and its highest coefficient has one
// delay stage fewer than the others. Shifting the check symbols out leaves the remainder at zero, so the remainder
// needs no reset.
module spacelink_tm_transmitter_octet_divider (
    input wire aclk,
    input wire aresetn,
    // High when a symbol is transferred.
    input wire step,
    // High if the current symbol is a check symbol.
    input wire checking,
    // The current symbol of the frame. Ignored while `checking` is high.
    input wire [7:0] data,
    // The output symbol: `data`, or a check symbol while `checking` is high.
    output reg [7:0] symbol
);
    // The next value of the remainder, with the coefficient of z^0 in the lowest octet.
    wire [255:0] remainder;
    // Ports of u_to_terms.
    wire [7:0] to_terms_x;
    wire [16:0] to_terms_y;
    // XORs of the feedback symbol's bits, which all the constant multipliers share.
    reg [16:0] terms_d;
    wire [16:0] terms_q;
    // Ports of u_summands_0.
    wire [255:0] summands_0_y;
    // Ports of u_summands_1.
    wire [255:0] summands_1_y;
    // Ports of u_summands_2.
    wire [255:0] summands_2_y;
    // All coefficients of the remainder except the highest, for each interleaved codeword.
    wire [247:0] lower_d;
    wire [247:0] lower_q;
    // The highest coefficient of the remainder, for each interleaved codeword.
    wire [7:0] highest_d;
    wire [7:0] highest_q;

    // The products are added one term at a time. The generator is symmetric, so its products come in equal pairs, and
    // this form stops synthesis from sharing them, which would take more LUTs.
    assign remainder = {lower_q, 8'd0} ^ summands_0_y ^ summands_1_y ^ summands_2_y;
    assign lower_d = remainder[247:0];
    assign highest_d = remainder[255:248];

    always @(*) begin
        if (checking) begin
            symbol = highest_q;
        end else begin
            symbol = data;
        end
    end

    assign to_terms_x = data ^ highest_q;

    always @(*) begin
        terms_d = terms_q;
        if (step & checking) begin
            terms_d = 17'd0;
        end else if (step) begin
            terms_d = to_terms_y;
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(17), .RESET(17'h0))
        u_terms (.aclk(aclk), .aresetn(aresetn), .d(terms_d), .q(terms_q));

    // Shared XORs of the feedback symbol's bits. The products of the feedback symbol and the generator's coefficients
    // are built from these terms.
    spacelink_tm_transmitter_feedback_terms u_to_terms (
        .x(to_terms_x),
        .y(to_terms_y)
    );

    // Selects the first XOR term of each bit of the products of the feedback symbol and the generator's coefficients. A
    // bit with fewer terms gets zero.
    spacelink_tm_transmitter_first_product_terms u_summands_0 (
        .x(terms_q),
        .y(summands_0_y)
    );

    // Selects the second XOR term of each bit of the products of the feedback symbol and the generator's coefficients.
    // A bit with fewer terms gets zero.
    spacelink_tm_transmitter_second_product_terms u_summands_1 (
        .x(terms_q),
        .y(summands_1_y)
    );

    // Selects the third XOR term of each bit of the products of the feedback symbol and the generator's coefficients. A
    // bit with fewer terms gets zero.
    spacelink_tm_transmitter_third_product_terms u_summands_2 (
        .x(terms_q),
        .y(summands_2_y)
    );

    // Delays a word by a fixed number of shifts.
    spacelink_tm_transmitter_lower_delay u_lower (
        .aclk(aclk),
        .aresetn(aresetn),
        .shift(step),
        .d(lower_d),
        .q(lower_q)
    );

    // Delays a word by a fixed number of shifts.
    spacelink_tm_transmitter_highest_delay u_highest (
        .aclk(aclk),
        .shift(step),
        .d(highest_d),
        .q(highest_q)
    );
endmodule

// Shared XORs of the feedback symbol's bits. The products of the feedback symbol and the generator's coefficients are
// built from these terms.
//
// The field is GF(256), in which a is a root of x^8 + x^7 + x^2 + x + 1. Symbols are in the dual basis. The generator
// is the product of (z - a^(11 j)) for j from 112 to 143 (ESA PSS-04-103 5.2).
module spacelink_tm_transmitter_feedback_terms (
    // The input bits of the XOR network.
    input wire [7:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [16:0] y
);
    assign y = {
        ^{x[7], x[5:4]},  // [16]
        ^{x[6], x[3], x[1]},  // [15]
        ^{x[2], x[0]},  // [14]
        ^{x[6:5], x[2]},  // [13]
        ^{x[4:3], x[1]},  // [12]
        ^{x[7], x[0]},  // [11]
        ^{x[5], x[3]},  // [10]
        ^{x[4], x[2], x[0]},  // [9]
        ^{x[7:6], x[1]},  // [8]
        x  // [7:0]
    };
endmodule

// Selects the first XOR term of each bit of the products of the feedback symbol and the generator's coefficients. A bit
// with fewer terms gets zero.
//
// The product with the coefficient of z^0 is in the lowest octet. The field is GF(256), in which a is a root of x^8 +
// x^7 + x^2 + x + 1. Symbols are in the dual basis. The generator is the product of (z - a^(11 j)) for j from 112 to
// 143 (ESA PSS-04-103 5.2).
module spacelink_tm_transmitter_first_product_terms (
    // The input bits of the XOR network.
    input wire [16:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [255:0] y
);
    assign y = {x[5], x[5], x[11], x[2], x[6], x[10], x[8], x[1], x[4:0], x[4], x[6], x[2], x[2], x[8], x[0], x[2],
        x[10], x[11], x[3], x[14], x[0], x[3], x[7], x[11], x[3:2], x[9:8], x[0], x[5:4], x[10], x[2:1], x[14], x[0],
        x[2], x[5], x[5:4], x[4], x[2:1], x[1], x[6], x[2], x[12], x[3], x[8], x[5], x[3], x[8], x[0], x[3], x[4],
        x[13], x[1], x[3], x[0], x[1], x[9], x[2], x[5], x[2], x[5], x[5:4], x[4:3], x[14], x[1], x[9], x[15], x[5],
        x[0], x[16], x[3:0], x[4], x[4], x[2:1], x[8], x[3], x[1], x[15], x[6], x[8], x[8], x[4], x[2], x[8], x[0],
        x[2], x[10], x[11], x[3], x[14], x[2], x[9:8], x[5], x[0], x[2:0], x[6:5], x[2:0], x[6:4], x[10], x[11], x[3],
        x[14], x[1], x[9], x[15], x[5], x[6:5], x[2:0], x[6:4], x[2], x[9:8], x[5], x[0], x[2:0], x[2], x[8], x[0],
        x[2], x[10], x[11], x[3], x[14], x[8], x[3], x[1], x[15], x[6], x[8], x[8], x[4:0], x[4], x[4], x[2:1], x[3],
        x[14], x[1], x[9], x[15], x[5], x[0], x[16], x[9], x[2], x[5], x[2], x[5], x[5:4], x[4], x[0], x[3], x[4],
        x[13], x[1], x[3], x[0], x[1], x[6], x[2], x[12], x[3], x[8], x[5], x[3], x[8], x[2], x[5], x[5:4], x[4],
        x[2:1], x[1:0], x[5:4], x[10], x[2:1], x[14], x[0], x[0], x[3], x[7], x[11], x[3:2], x[9:8], x[2], x[8], x[0],
        x[2], x[10], x[11], x[3], x[14], x[4:0], x[4], x[6], x[2], x[5], x[5], x[11], x[2], x[6], x[10], x[8], x[1],
        x[7:0]};
endmodule

// Selects the second XOR term of each bit of the products of the feedback symbol and the generator's coefficients. A
// bit with fewer terms gets zero.
//
// The product with the coefficient of z^0 is in the lowest octet. The field is GF(256), in which a is a root of x^8 +
// x^7 + x^2 + x + 1. Symbols are in the dual basis. The generator is the product of (z - a^(11 j)) for j from 112 to
// 143 (ESA PSS-04-103 5.2).
module spacelink_tm_transmitter_second_product_terms (
    // The input bits of the XOR network.
    input wire [16:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [255:0] y
);
    assign y = {x[15], x[9], x[15], x[16], x[12], x[14], x[14], x[16], x[5:1], x[6], x[10], x[4], x[7], x[9], x[1],
        x[6], x[15], x[16], x[6], x[16], x[16], x[11], x[9], x[12], x[9], x[15], x[10], 1'b0, x[5], x[7:6], 1'b0,
        x[4:3], 1'b0, x[4], x[8], x[8], x[6:5], x[10], x[3:2], x[14], x[10], x[4], 1'b0, x[14], x[9], x[7:6], x[9],
        x[4], x[16], x[10], x[15], x[9], x[4:3], x[11:10], x[6], x[9:8], x[8], x[6:5], x[10], x[6], x[16], x[3], x[11],
        1'b0, x[14], x[8], 5'd0, x[6], x[10], x[3], x[7], x[9:8], x[6], x[16], x[9], x[10], x[13], x[8:7], x[9], x[1],
        x[6], x[15], x[16], x[6], x[16], x[8], x[10], x[10], x[6], x[8], x[5:4], x[10], x[7], x[11], x[3:1], x[7:5],
        x[15], x[16], x[6], x[16], x[3], x[11], 1'b0, x[14], x[7], x[11], x[3:1], x[7:5], x[8], x[10], x[10], x[6],
        x[8], x[5:4], x[10], x[7], x[9], x[1], x[6], x[15], x[16], x[6], x[16], x[9:8], x[6], x[16], x[9], x[10], x[13],
        x[8], 4'd0, x[6], x[10], x[3], x[7:6], x[16], x[3], x[11], 1'b0, x[14], x[8], 1'b0, x[10], x[6], x[9:8], x[8],
        x[6:5], x[10], x[4], x[16], x[10], x[15], x[9], x[4:3], x[11:10], x[4], 1'b0, x[14], x[9], x[7:6], x[9:8], x[8],
        x[6:5], x[10], x[3:2], x[14], x[5], x[7:6], 1'b0, x[4:3], 1'b0, x[4], x[16], x[11], x[9], x[12], x[9], x[15],
        x[10], 1'b0, x[7], x[9], x[1], x[6], x[15], x[16], x[6], x[16], x[5:1], x[6], x[10], x[4], x[15], x[9], x[15],
        x[16], x[12], x[14], x[14], x[16], 8'd0};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{x[0]};
endmodule

// Selects the third XOR term of each bit of the products of the feedback symbol and the generator's coefficients. A bit
// with fewer terms gets zero.
//
// The product with the coefficient of z^0 is in the lowest octet. The field is GF(256), in which a is a root of x^8 +
// x^7 + x^2 + x + 1. Symbols are in the dual basis. The generator is the product of (z - a^(11 j)) for j from 112 to
// 143 (ESA PSS-04-103 5.2).
module spacelink_tm_transmitter_third_product_terms (
    // The input bits of the XOR network.
    input wire [16:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [255:0] y
);
    assign y = {13'd0, x[7], 1'b0, x[5], x[10], x[11:10], x[7], 2'd0, x[11], 5'd0, x[11], 1'b0, x[12], 1'b0, x[8], 6'd0,
        x[8], 1'b0, x[11], x[7:6], 1'b0, x[4:3], 2'd0, x[5], 3'd0, x[12], x[9], x[10], x[8], 1'b0, x[13], 2'd0, x[8],
        x[13], x[13], x[11], x[12], x[12], 1'b0, x[11], x[7:6], 1'b0, x[11], 1'b0, x[11], 9'd0, x[11], x[11], x[11],
        x[9], x[10], x[13], x[9], 1'b0, x[10], x[14], 1'b0, x[11:10], x[11:10], x[7], 2'd0, x[11], 1'b0, x[10], x[15],
        1'b0, x[9], x[10], x[7:6], 1'b0, x[9], x[12], x[7:5], 5'd0, x[11], 1'b0, x[11], 3'd0, x[9], x[12], x[7:5], 3'd0,
        x[10], x[15], 1'b0, x[9], x[10], x[7:6], 1'b0, x[10], x[11:10], x[7], 2'd0, x[11], 1'b0, x[10], x[13], x[9],
        1'b0, x[10], x[14], 1'b0, x[11], 4'd0, x[11], x[11], x[11], x[9], x[11], 1'b0, x[11], 5'd0, x[11], x[12], x[12],
        1'b0, x[11], x[7:6], 1'b0, x[8], 1'b0, x[13], 2'd0, x[8], x[13], x[13], 1'b0, x[5], 3'd0, x[12], x[9], x[10],
        1'b0, x[11], x[7:6], 1'b0, x[4:3], 1'b0, x[8], 6'd0, x[8], 4'd0, x[11], 1'b0, x[12], 1'b0, x[10], x[11:10],
        x[7], 2'd0, x[11], 6'd0, x[7], 1'b0, x[5], 16'd0};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{x[2:0], x[16]};
endmodule

// Delays a word by a fixed number of shifts.
module spacelink_tm_transmitter_lower_delay (
    input wire aclk,
    input wire aresetn,
    // The shift enable: stores `d`, and advances every stored word by one position.
    input wire shift,
    // The input word, which is stored while `shift` is high.
    input wire [247:0] d,
    // The output: the oldest stored word.
    output wire [247:0] q
);
    // The ring buffer's address, at which the oldest word is read and then overwritten.
    wire [2:0] address;
    // The ring buffer's address counter.
    wire ring_counter_ending;
    wire [2:0] ring_counter_index;

    // a & (a | b) is just a, and is here on purpose. Without this redundant logic, Yosys moves the address register
    // into the read port, and then builds a dual-port RAM. Later passes of Yosys remove the redundant logic.
    assign address = {ring_counter_index[2:1], ring_counter_index[0] & (ring_counter_index[0] | ring_counter_ending)};

    spacelink_tm_transmitter_lut_ram #(.WIDTH(248), .ADDRESS(3)) u_ring (
        .aclk(aclk),
        .write(shift),
        .write_address(address),
        .write_data(d),
        .read_address(address),
        .read_data(q)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_transmitter_ring_counter_phases u_ring_counter (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(shift),
        .ending(ring_counter_ending),
        .index(ring_counter_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_transmitter_ring_counter_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [2:0] index
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd3;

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
    assign index = count_q;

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

    spacelink_tm_transmitter_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Delays a word by a fixed number of shifts.
module spacelink_tm_transmitter_highest_delay (
    input wire aclk,
    // The shift enable: stores `d`, and advances every stored word by one position.
    input wire shift,
    // The input word, which is stored while `shift` is high.
    input wire [7:0] d,
    // The output: the oldest stored word.
    output wire [7:0] q
);
    spacelink_tm_transmitter_delay_line #(.WIDTH(8), .DEPTH(4)) u_line (
        .aclk(aclk),
        .shift(shift),
        .d(d),
        .q(q)
    );
endmodule

// A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
// accepted in the cycle in which the consumer stalls.
module spacelink_tm_transmitter_skid_8bit (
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
    output reg m_axis_tlast
);
    // The `tdata` of the beat that the consumer did not take; valid while `empty` is low.
    wire [7:0] data_q;
    // The `tlast` of the beat that the consumer did not take; valid while `empty` is low.
    wire last_q;
    // High while the buffer holds no beat, so that the input passes straight to the output.
    wire empty_d;
    wire empty_q;

    assign s_axis_tready = empty_q;
    assign m_axis_tvalid = s_axis_tvalid | ~empty_q;

    always @(*) begin
        if (empty_q) begin
            m_axis_tdata = s_axis_tdata;
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tdata = data_q;
            m_axis_tlast = last_q;
        end
    end

    assign empty_d = m_axis_tready | ~m_axis_tvalid;

    spacelink_tm_transmitter_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(m_axis_tdata), .q(data_q));
    spacelink_tm_transmitter_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(m_axis_tlast), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h1))
        u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
module spacelink_tm_transmitter_pipe_8bit (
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

    spacelink_tm_transmitter_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_tm_transmitter_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Sends each input beat as several narrower beats, starting with the highest bits. The splitter stores no data: the
// source holds its beat until the last piece has been taken.
module spacelink_tm_transmitter_splitter (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // Counts the pieces of an input beat.
    wire piece_step;
    wire piece_ending;
    wire piece_index;

    assign m_axis_tdata = s_axis_tdata[{~piece_index, 2'd0} +: 4];
    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast & piece_ending;
    assign s_axis_tready = m_axis_tready & piece_ending;
    assign piece_step = s_axis_tvalid & m_axis_tready;

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_transmitter_piece_phases u_piece (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(piece_step),
        .ending(piece_ending),
        .index(piece_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_transmitter_piece_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire index
);
    // The mask for the incremented count: all zeros when the phase ends, and otherwise all ones.
    reg count_mask;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg count_d;
    wire count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    always @(*) begin
        count_mask = 1'b1;
        if (last_q) begin
            count_mask = 1'b0;
        end
    end

    always @(*) begin
        last_d = last_q;
        if (step) begin
            last_d = ~last_q;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (step) begin
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = ~count_q & count_mask;
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA PSS-04-103 6.2).
//
// This stage is a bit-serial linear circuit, unrolled to process a whole beat in each cycle. The first bit of a beat is
// the highest.
module spacelink_tm_transmitter_randomizer (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The initial value of the shift register. Bit i is bit i of the pseudo-random sequence.
    localparam [7:0] START = 8'hFF;

    // The input of the XOR networks: the shift register in the high bits, and the input beat in the low bits.
    wire [11:0] state_and_input;
    // High if a beat is transferred in this cycle.
    wire step;
    // The circuit's shift register, with its earliest bit lowest.
    reg [7:0] memory_d;
    wire [7:0] memory_q;
    // Ports of u_to_memory.
    wire [7:0] to_memory_y;

    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast;
    assign s_axis_tready = m_axis_tready;
    assign step = s_axis_tvalid & m_axis_tready;
    assign state_and_input = {memory_q, s_axis_tdata};

    always @(*) begin
        memory_d = memory_q;
        if (step & s_axis_tlast) begin
            memory_d = START;
        end else if (step) begin
            memory_d = to_memory_y;
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(8), .RESET(8'hFF))
        u_memory (.aclk(aclk), .aresetn(aresetn), .d(memory_d), .q(memory_q));

    // Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_tm_transmitter_randomizer_output u_to_output (
        .x(state_and_input),
        .y(m_axis_tdata)
    );

    // Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_tm_transmitter_randomizer_feedback u_to_memory (
        .x(state_and_input),
        .y(to_memory_y)
    );
endmodule

// Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA
// PSS-04-103 6.2).
module spacelink_tm_transmitter_randomizer_output (
    // The input bits of the XOR network.
    input wire [11:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [3:0] y
);
    assign y = {^x[4:3], ^{x[5], x[2]}, ^{x[6], x[1]}, ^{x[7], x[0]}};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{x[11:8]};
endmodule

// Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: Adds the pseudo-random sequence of h(x) = x^8 + x^7 + x^5 + x^3 + 1 (ESA
// PSS-04-103 6.2).
module spacelink_tm_transmitter_randomizer_feedback (
    // The input bits of the XOR network.
    input wire [11:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {^{x[11], x[9:5]}, ^{x[10], x[8:4]}, ^{x[11:7], x[5:4]}, ^{x[11], x[9], x[7], x[4]}, x[11:8]};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{x[3:0]};
endmodule

// Attaches the sync marker to each codeblock, which makes a CADU (ESA PSS-04-103 5.3.3).
//
// Sends a fixed prefix as soon as an input packet is waiting, then the packet, and then a fixed suffix if there is one.
module spacelink_tm_transmitter_sync_marker (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The sync marker, with its first bit highest.
    localparam [31:0] MARKER = 32'h1ACFFC1D;
    // The index of the last beat of the prefix.
    localparam [2:0] PREFIX_LAST = 3'd7;

    // High if `index` is at the last beat of the prefix or, while the suffix is being sent, of the suffix.
    wire fixed_ends;
    // The prefix and the suffix, shifted left so that the beat at `index` is in the highest bits.
    wire [31:0] unsent;
    // The index of the next fixed beat to send. The beats of the prefix and the suffix are numbered as one sequence.
    reg [2:0] index_d;
    wire [2:0] index_q;
    // High while the input packet is being passed through.
    reg passing_d;
    wire passing_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign fixed_ends = (index_q & PREFIX_LAST) == PREFIX_LAST;
    assign unsent = MARKER << {index_q, 2'd0};
    assign s_axis_tready = m_axis_tready & passing_q;
    assign m_axis_tvalid = s_axis_tvalid;

    always @(*) begin
        if (passing_q) begin
            m_axis_tdata = s_axis_tdata;
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tdata = unsent[31:28];
            m_axis_tlast = 1'b0;
        end
    end

    always @(*) begin
        index_d = index_q;
        passing_d = passing_q;
        if (m_axis_tvalid & m_axis_tready) begin
            if (passing_q) begin
                passing_d = ~s_axis_tlast;
            end else if (fixed_ends) begin
                index_d = 3'd0;
                passing_d = 1'b1;
            end else begin
                index_d = index_q + 3'd1;
                passing_d = fixed_ends;
            end
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{unsent[27:0]};

    spacelink_tm_transmitter_register #(.WIDTH(3), .RESET(3'h0))
        u_index (.aclk(aclk), .aresetn(aresetn), .d(index_d), .q(index_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_passing (.aclk(aclk), .aresetn(aresetn), .d(passing_d), .q(passing_q));
endmodule

// A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
// accepted in the cycle in which the consumer stalls.
module spacelink_tm_transmitter_skid_4bit (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The `tdata` of the beat that the consumer did not take; valid while `empty` is low.
    wire [3:0] data_q;
    // The `tlast` of the beat that the consumer did not take; valid while `empty` is low.
    wire last_q;
    // High while the buffer holds no beat, so that the input passes straight to the output.
    wire empty_d;
    wire empty_q;

    assign s_axis_tready = empty_q;
    assign m_axis_tvalid = s_axis_tvalid | ~empty_q;

    always @(*) begin
        if (empty_q) begin
            m_axis_tdata = s_axis_tdata;
            m_axis_tlast = s_axis_tlast;
        end else begin
            m_axis_tdata = data_q;
            m_axis_tlast = last_q;
        end
    end

    assign empty_d = m_axis_tready | ~m_axis_tvalid;

    spacelink_tm_transmitter_data_register #(.WIDTH(4)) u_data (.aclk(aclk), .d(m_axis_tdata), .q(data_q));
    spacelink_tm_transmitter_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(m_axis_tlast), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h1))
        u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
module spacelink_tm_transmitter_pipe_4bit (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [3:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The `tdata` of the output beat; valid while `full` is high.
    reg [3:0] data_d;
    wire [3:0] data_q;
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

    spacelink_tm_transmitter_data_register #(.WIDTH(4)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_tm_transmitter_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tm_transmitter_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// The K=7 convolutional code (ESA PSS-04-103 section 4). Each input bit gives two symbols: first that of G1 = 1111001,
// and then that of G2 = 1011011, inverted. The first digit of each connection vector taps the newest bit.
//
// This stage is a bit-serial linear circuit, unrolled to process a whole beat in each cycle. The first bit of a beat is
// the highest.
module spacelink_tm_transmitter_convolution (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire [3:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // A one for each output symbol that is inverted.
    localparam [7:0] INVERSION = 8'h55;

    // The input of the XOR networks: the shift register in the high bits, and the input beat in the low bits.
    wire [9:0] state_and_input;
    // High if a beat is transferred in this cycle.
    wire step;
    // The circuit's shift register, with its earliest bit lowest.
    reg [5:0] memory_d;
    wire [5:0] memory_q;
    // Ports of u_to_output.
    wire [7:0] to_output_y;
    // Ports of u_to_memory.
    wire [5:0] to_memory_y;

    assign m_axis_tvalid = s_axis_tvalid;
    assign m_axis_tlast = s_axis_tlast;
    assign s_axis_tready = m_axis_tready;
    assign step = s_axis_tvalid & m_axis_tready;
    assign state_and_input = {memory_q, s_axis_tdata};
    assign m_axis_tdata = to_output_y ^ INVERSION;

    always @(*) begin
        memory_d = memory_q;
        if (step) begin
            memory_d = to_memory_y;
        end
    end

    spacelink_tm_transmitter_register #(.WIDTH(6), .RESET(6'h0))
        u_memory (.aclk(aclk), .aresetn(aresetn), .d(memory_d), .q(memory_q));

    // Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_tm_transmitter_convolution_output u_to_output (
        .x(state_and_input),
        .y(to_output_y)
    );

    // Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
    spacelink_tm_transmitter_convolution_feedback u_to_memory (
        .x(state_and_input),
        .y(to_memory_y)
    );
endmodule

// Computes the output beat from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: The K=7 convolutional code (ESA PSS-04-103 section 4). Each input bit gives two
// symbols: first that of G1 = 1111001, and then that of G2 = 1011011, inverted. The first digit of each connection
// vector taps the newest bit.
module spacelink_tm_transmitter_convolution_output (
    // The input bits of the XOR network.
    input wire [9:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {
        ^{x[9:7], x[4:3]},  // [7]
        ^{x[8:7], x[5:3]},  // [6]
        ^{x[9:8], x[5], x[3:2]},  // [5]
        ^{x[9:8], x[6:5], x[2]},  // [4]
        ^{x[9], x[6], x[3:1]},  // [3]
        ^{x[9], x[7:6], x[3], x[1]},  // [2]
        ^{x[7], x[3:0]},  // [1]
        ^{x[8:7], x[3:2], x[0]}  // [0]
    };
endmodule

// Computes the next state from the shift register (high bits of x) and the input beat (low bits of x).
//
// The stage that uses this XOR network: The K=7 convolutional code (ESA PSS-04-103 section 4). Each input bit gives two
// symbols: first that of G1 = 1111001, and then that of G2 = 1011011, inverted. The first digit of each connection
// vector taps the newest bit.
module spacelink_tm_transmitter_convolution_feedback (
    // The input bits of the XOR network.
    input wire [9:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [5:0] y
);
    assign y = {x[0], x[1], x[2], x[3], x[9:8]};

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{x[7:4]};
endmodule

// Flip-flops with a synchronous reset.
module spacelink_tm_transmitter_register #(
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
module spacelink_tm_transmitter_data_register #(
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

// A shift register with no reset and no taps, so that it can become SRLs. q is what d was DEPTH shifts ago.
module spacelink_tm_transmitter_delay_line #(
    parameter WIDTH = 1,
    parameter DEPTH = 1
) (
    input wire aclk,
    input wire shift,
    input wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
    reg [WIDTH*DEPTH-1:0] state;
    wire [WIDTH*DEPTH-1:0] shifted;

    assign {q, shifted} = {state, d};
    always @(posedge aclk) if (shift) state <= shifted;
endmodule

// A small distributed (LUT) RAM with an asynchronous read: read_data follows read_address in the same cycle.
module spacelink_tm_transmitter_lut_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    assign read_data = state[read_address];
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
