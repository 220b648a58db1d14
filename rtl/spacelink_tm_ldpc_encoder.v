// spacelink_tm_ldpc_encoder: the tm_ldpc_encoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Appends LDPC parity to each frame, using the C2 code or an AR4JA code.
// It implements CCSDS 131.0-B-5 section 7.
//
// Configuration:
//   --tm-code c2
//   --frame-length 892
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

// Appends LDPC parity to each frame, using the C2 code or an AR4JA code.
//
// The stream passes through these instances in turn: u_ldpc, u_codeword, u_out.
module spacelink_tm_ldpc_encoder (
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
    // Codewords.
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
    // Ports of u_ldpc.
    wire [7:0] ldpc_m_axis_tdata;
    wire ldpc_m_axis_tvalid;
    wire ldpc_m_axis_tlast;
    // Ports of u_codeword.
    wire codeword_s_axis_tready;
    wire [7:0] codeword_m_axis_tdata;
    wire codeword_m_axis_tvalid;
    wire codeword_m_axis_tlast;
    // Ports of u_out.
    wire out_s_axis_tready;

    // Appends the LDPC parity to each frame (CCSDS 131.0-B-5 section 7), with no frame buffer and no idle cycles
    // between codewords.
    spacelink_tm_ldpc_encoder_ldpc_encoder u_ldpc (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(ldpc_m_axis_tdata),
        .m_axis_tvalid(ldpc_m_axis_tvalid),
        .m_axis_tready(codeword_s_axis_tready),
        .m_axis_tlast(ldpc_m_axis_tlast),
        .length_error(length_error)
    );

    // A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
    // accepted in the cycle in which the consumer stalls.
    spacelink_tm_ldpc_encoder_skid_8bit u_codeword (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(ldpc_m_axis_tdata),
        .s_axis_tvalid(ldpc_m_axis_tvalid),
        .s_axis_tready(codeword_s_axis_tready),
        .s_axis_tlast(ldpc_m_axis_tlast),
        .m_axis_tdata(codeword_m_axis_tdata),
        .m_axis_tvalid(codeword_m_axis_tvalid),
        .m_axis_tready(out_s_axis_tready),
        .m_axis_tlast(codeword_m_axis_tlast)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_tm_ldpc_encoder_pipe_8bit u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(codeword_m_axis_tdata),
        .s_axis_tvalid(codeword_m_axis_tvalid),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(codeword_m_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// Appends the LDPC parity to each frame (CCSDS 131.0-B-5 section 7), with no frame buffer and no idle cycles between
// codewords.
//
// While the frame passes, rotating registers (the rings) accumulate its syndrome, using the sparse parity-check matrix
// H. After the frame, the rings keep rotating, and an XOR tree computes each parity beat from their contents. Only the
// input and the output queue ever stall; the pipeline between them does not.
module spacelink_tm_ldpc_encoder_ldpc_encoder (
    input wire aclk,
    input wire aresetn,
    // The frames.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The codewords.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High for one cycle when a frame has the wrong length.
    output wire length_error
);
    // C2 only, one mask for each parity block: the bits of the beat that belong to the block if the block must be
    // inverted, and zeros otherwise.
    reg [7:0] inverted_0;
    reg [7:0] inverted_1;
    // The part of the output beat that does not come from the XOR tree: the frame's bits, and any term that is added to
    // the parity bits.
    wire [7:0] direct;
    // The outputs of the XOR tree, masked so that each bit of the beat keeps only the output for its own parity block.
    wire [15:0] masked_parity;
    // Ports of u_frames.
    wire [7:0] frames_m_axis_tdata;
    wire frames_m_axis_tvalid;
    wire frames_m_axis_tlast;
    wire frames_checking;
    // Separates the bits of each beat by the block of the codeword that they belong to.
    wire demux_beat_valid;
    reg [7:0] demux_beat;
    wire demux_step;
    wire demux_ends;
    wire [7:0] demux_beat_out;
    wire [111:0] demux_spread;
    wire [15:0] demux_parity_mask;
    wire [1:0] demux_odd_sums;
    // Low after reset, while one pass through the parity blocks clears the rings. The beats of that pass are not
    // output.
    wire live_d;
    wire live_q;
    // Ports of u_ring_0.
    wire [510:0] ring_0_bits;
    // Ports of u_ring_1.
    wire [510:0] ring_1_bits;
    // C2 only, one register for each parity block: the XOR of all bits so far in the frame blocks whose generator
    // circulant for this parity block has odd weight. If it is 1, the parity block is inverted. A parity block and its
    // inverse both satisfy H, and this bit selects the one that the standard's generator matrix gives.
    reg odd_0_d;
    wire odd_0_q;
    reg odd_1_d;
    wire odd_1_q;
    // Ports of u_parity.
    wire [1021:0] parity_x;
    wire [15:0] parity_y;
    // Delays the demux's `parity_mask`, `direct` and `tlast` by the latency of the XOR tree. `parity_mask` is in the
    // highest bits, and `tlast` is bit 0.
    wire [24:0] bypass_d;
    wire [24:0] bypass_q;
    // The valid flags of the pipeline: one bit for each stage of the XOR tree, and the highest bit for `result`.
    wire [4:0] valid_d;
    wire [4:0] valid_q;
    // The codeword beat that is written to the output queue.
    wire [7:0] result_d;
    wire [7:0] result_q;
    // High if `result` is the last beat of its codeword.
    wire result_is_last_d;
    wire result_is_last_q;
    // Ports of u_queue.
    wire queue_write;
    wire queue_has_room;

    assign demux_beat_valid = frames_m_axis_tvalid & queue_has_room;

    always @(*) begin
        demux_beat = frames_m_axis_tdata;
        if (frames_checking) begin
            demux_beat = 8'd0;
        end
    end

    assign live_d = live_q | demux_ends;
    assign parity_x = {ring_1_bits, ring_0_bits};

    always @(*) begin
        odd_0_d = odd_0_q;
        if (demux_ends) begin
            odd_0_d = 1'b0;
        end else if (demux_step) begin
            odd_0_d = odd_0_q ^ demux_odd_sums[0];
        end
    end

    always @(*) begin
        inverted_0 = 8'd0;
        if (odd_0_q) begin
            inverted_0 = demux_parity_mask[7:0];
        end
    end

    always @(*) begin
        odd_1_d = odd_1_q;
        if (demux_ends) begin
            odd_1_d = 1'b0;
        end else if (demux_step) begin
            odd_1_d = odd_1_q ^ demux_odd_sums[1];
        end
    end

    always @(*) begin
        inverted_1 = 8'd0;
        if (odd_1_q) begin
            inverted_1 = demux_parity_mask[15:8];
        end
    end

    assign direct = demux_beat_out | inverted_0 | inverted_1;
    assign valid_d = {valid_q[3:0], demux_step & live_q};
    assign bypass_d = {demux_parity_mask, direct, demux_ends};
    assign masked_parity = parity_y & bypass_q[24:9];
    assign result_d = bypass_q[8:1] ^ masked_parity[7:0] ^ masked_parity[15:8];
    assign result_is_last_d = bypass_q[0];
    assign queue_write = valid_q[4];

    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_live (.aclk(aclk), .aresetn(aresetn), .d(live_d), .q(live_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(1)) u_odd_0 (.aclk(aclk), .d(odd_0_d), .q(odd_0_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(1)) u_odd_1 (.aclk(aclk), .d(odd_1_d), .q(odd_1_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_result (.aclk(aclk), .d(result_d), .q(result_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(1))
        u_result_is_last (.aclk(aclk), .d(result_is_last_d), .q(result_is_last_q));

    // Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
    spacelink_tm_ldpc_encoder_frame_length u_frames (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(frames_m_axis_tdata),
        .m_axis_tvalid(frames_m_axis_tvalid),
        .m_axis_tready(queue_has_room),
        .m_axis_tlast(frames_m_axis_tlast),
        .checking(frames_checking),
        .length_error(length_error)
    );

    // Separates the bits of each beat according to the block of the codeword that they belong to. A block has as many
    // bits as a circulant has columns. The outputs follow the input beat by two cycles.
    spacelink_tm_ldpc_encoder_circulant_demux u_demux (
        .aclk(aclk),
        .aresetn(aresetn),
        .beat_valid(demux_beat_valid),
        .beat(demux_beat),
        .beat_is_last(frames_m_axis_tlast),
        .step(demux_step),
        .ends(demux_ends),
        .beat_out(demux_beat_out),
        .spread(demux_spread),
        .parity_mask(demux_parity_mask),
        .odd_sums(demux_odd_sums)
    );

    // Accumulates the product of one row of circulants and the frame. The XOR taps come from circulant row 0, counted
    // from 0, of the parity-check matrix H in CCSDS 131.0-B-5 table 7-1. The table counts circulants from 1, so row r
    // and block b here are its circulant A(r+1,b+1). Block 0 starts with the 18 fill zeros that precede the frame and
    // are not sent (7.3.5).
    spacelink_tm_ldpc_encoder_syndrome_row_0_ring u_ring_0 (
        .aclk(aclk),
        .step(demux_step),
        .clear(demux_ends),
        .spread(demux_spread),
        .bits(ring_0_bits)
    );

    // Accumulates the product of one row of circulants and the frame. The XOR taps come from circulant row 1, counted
    // from 0, of the parity-check matrix H in CCSDS 131.0-B-5 table 7-1. The table counts circulants from 1, so row r
    // and block b here are its circulant A(r+1,b+1). Block 0 starts with the 18 fill zeros that precede the frame and
    // are not sent (7.3.5).
    spacelink_tm_ldpc_encoder_syndrome_row_1_ring u_ring_1 (
        .aclk(aclk),
        .step(demux_step),
        .clear(demux_ends),
        .spread(demux_spread),
        .bits(ring_1_bits)
    );

    // Computes one beat of each parity block from the rings, with the first block in the lowest bits. The rings hold
    // the products of the frame with the two block rows of the parity-check matrix H (CCSDS 131.0-B-5 table 7-1). The
    // tree multiplies them by the inverse of H's last two block columns (D in 7.3.4.3). D is singular, so the tree
    // gives the one solution in which both parity blocks have even weight.
    spacelink_tm_ldpc_encoder_parity_tree u_parity (
        .aclk(aclk),
        .x(parity_x),
        .y(parity_y)
    );

    spacelink_tm_ldpc_encoder_delay_line #(.WIDTH(25), .DEPTH(4)) u_bypass (
        .aclk(aclk),
        .shift(1'b1),
        .d(bypass_d),
        .q(bypass_q)
    );

    // A FIFO of up to 31 beats. `has_room` is high while the FIFO is less than half full, so the other half can take
    // the beats that are still in the pipeline when the consumer stalls.
    spacelink_tm_ldpc_encoder_queue u_queue (
        .aclk(aclk),
        .aresetn(aresetn),
        .write(queue_write),
        .data(result_q),
        .last(result_is_last_q),
        .has_room(queue_has_room),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
//
// If the code has check symbols, placeholder beats for them follow each frame, and one set of placeholders is also sent
// after reset. The data of a placeholder beat is meaningless. The output is registered, so that the clock enable of a
// Reed-Solomon divider after this block is only one gate deep.
module spacelink_tm_ldpc_encoder_frame_length (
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

    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(1)) u_check (.aclk(aclk), .d(check_d), .q(check_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_ldpc_encoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .checking(phases_checking),
        .ending(phases_ending)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_ldpc_encoder_phases (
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
    localparam [9:0] DATA_PENULTIMATE = 10'd890;
    // The count at the last step but one of the check phase.
    localparam [9:0] CHECK_PENULTIMATE = 10'd126;

    // High if the next step is the last but one of its phase.
    reg is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [9:0] count_d;
    wire [9:0] count_q;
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
            count_d = 10'd0;
        end else if (step) begin
            count_d = count_q + 10'd1;
        end
    end

    spacelink_tm_ldpc_encoder_register #(.WIDTH(10), .RESET(10'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h1))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Separates the bits of each beat according to the block of the codeword that they belong to. A block has as many bits
// as a circulant has columns. The outputs follow the input beat by two cycles.
module spacelink_tm_ldpc_encoder_circulant_demux (
    input wire aclk,
    input wire aresetn,
    // High when `beat` holds an input beat.
    input wire beat_valid,
    // The input beat: frame bits, or zeros in the positions of the parity bits. Valid with `beat_valid`.
    input wire [7:0] beat,
    // With `beat_valid`: the input beat is the last of its codeword.
    input wire beat_is_last,
    // High when the outputs hold a beat.
    output wire step,
    // High when the outputs hold the last beat of a codeword.
    output wire ends,
    // The input beat, delayed by two cycles. Valid with `step`.
    output wire [7:0] beat_out,
    // One beat-wide field for each block of the frame, with the first block in the lowest bits. Each bit of the beat
    // appears in the field of its own block, and all other bits are zero. Valid with `step`.
    output wire [111:0] spread,
    // One beat-wide field for each parity block, with the first block in the lowest bits. A field is a mask of the bits
    // of the beat that belong to that parity block. Valid with `step`.
    output wire [15:0] parity_mask,
    // One bit for each parity block: the XOR of the bits of the beat that belong to frame blocks whose generator
    // circulant for that parity block has odd weight. Valid with `step`.
    output wire [1:0] odd_sums
);
    // One mask for each parity block. With j = 1 for the first parity block and j = 2 for the second, bit i - 1 is high
    // if the first row of the generator's circulant B(i,j) has an odd number of ones (CCSDS 131.0-B-5 table C-1).
    localparam [13:0] ODD_BLOCKS_0 = 14'h2760;
    // One mask for each parity block. With j = 1 for the first parity block and j = 2 for the second, bit i - 1 is high
    // if the first row of the generator's circulant B(i,j) has an odd number of ones (CCSDS 131.0-B-5 table C-1).
    localparam [13:0] ODD_BLOCKS_1 = 14'h3EB0;

    // The bits of `data` that belong to the block where the beat starts, with zeros in place of the other bits.
    wire [7:0] this_block_bits;
    // The bits of `data` that belong to the block after the one where the beat starts, with zeros in place of the other
    // bits.
    wire [7:0] next_block_bits;
    // Tracks the block of each bit of the input beat.
    wire [15:0] position_block;
    wire [7:0] position_next_block_mask;
    // The valid flags of the two pipeline stages. Bit 0 is the first stage.
    wire [1:0] valid_d;
    wire [1:0] valid_q;
    // One flag for each of the two pipeline stages: the stage holds the last beat of a codeword. Bit 0 is the first
    // stage.
    wire [1:0] last_d;
    wire [1:0] last_q;
    // The input beat, delayed by one cycle.
    wire [7:0] data_q;
    // One-hot: the block that holds the first bit of `data`. Bit 0 is the first block.
    wire [15:0] block_q;
    // A mask of the bits of `data` that belong to the block after the one that holds its first bit.
    wire [7:0] next_block_mask_q;
    // The input beat, delayed by two cycles.
    wire [7:0] data_out_q;
    // One register for each block of the frame: the bits of the output beat that belong to the block, with zeros in
    // place of the other bits.
    reg [7:0] in_frame_0_d;
    wire [7:0] in_frame_0_q;
    reg [7:0] in_frame_1_d;
    wire [7:0] in_frame_1_q;
    reg [7:0] in_frame_2_d;
    wire [7:0] in_frame_2_q;
    reg [7:0] in_frame_3_d;
    wire [7:0] in_frame_3_q;
    reg [7:0] in_frame_4_d;
    wire [7:0] in_frame_4_q;
    reg [7:0] in_frame_5_d;
    wire [7:0] in_frame_5_q;
    reg [7:0] in_frame_6_d;
    wire [7:0] in_frame_6_q;
    reg [7:0] in_frame_7_d;
    wire [7:0] in_frame_7_q;
    reg [7:0] in_frame_8_d;
    wire [7:0] in_frame_8_q;
    reg [7:0] in_frame_9_d;
    wire [7:0] in_frame_9_q;
    reg [7:0] in_frame_10_d;
    wire [7:0] in_frame_10_q;
    reg [7:0] in_frame_11_d;
    wire [7:0] in_frame_11_q;
    reg [7:0] in_frame_12_d;
    wire [7:0] in_frame_12_q;
    reg [7:0] in_frame_13_d;
    wire [7:0] in_frame_13_q;
    // One register for each parity block: a mask of the bits of the output beat that belong to the block.
    reg [7:0] in_parity_0_d;
    wire [7:0] in_parity_0_q;
    reg [7:0] in_parity_1_d;
    wire [7:0] in_parity_1_q;
    // Bit 1 is the XOR of the output beat's bits in the block where the beat starts. Bit 0 is the XOR of its bits in
    // the next block.
    wire [1:0] sums_d;
    wire [1:0] sums_q;
    // One register for each parity block. Bit 1 is high if the output beat starts in a frame block whose generator
    // circulant for this parity block has odd weight. Bit 0 gives the same for the next frame block.
    wire [1:0] in_odd_0_d;
    wire [1:0] in_odd_0_q;
    wire [1:0] in_odd_1_d;
    wire [1:0] in_odd_1_q;

    assign valid_d = {valid_q[0], beat_valid};
    assign last_d = {last_q[0], beat_valid & beat_is_last};
    assign step = valid_q[1];
    assign ends = last_q[1];
    assign beat_out = data_out_q;
    assign this_block_bits = data_q & ~next_block_mask_q;
    assign next_block_bits = data_q & next_block_mask_q;

    always @(*) begin
        if (block_q[0]) begin
            in_frame_0_d = this_block_bits;
        end else begin
            in_frame_0_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[1]) begin
            in_frame_1_d = this_block_bits;
        end else if (block_q[0]) begin
            in_frame_1_d = next_block_bits;
        end else begin
            in_frame_1_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[2]) begin
            in_frame_2_d = this_block_bits;
        end else if (block_q[1]) begin
            in_frame_2_d = next_block_bits;
        end else begin
            in_frame_2_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[3]) begin
            in_frame_3_d = this_block_bits;
        end else if (block_q[2]) begin
            in_frame_3_d = next_block_bits;
        end else begin
            in_frame_3_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[4]) begin
            in_frame_4_d = this_block_bits;
        end else if (block_q[3]) begin
            in_frame_4_d = next_block_bits;
        end else begin
            in_frame_4_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[5]) begin
            in_frame_5_d = this_block_bits;
        end else if (block_q[4]) begin
            in_frame_5_d = next_block_bits;
        end else begin
            in_frame_5_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[6]) begin
            in_frame_6_d = this_block_bits;
        end else if (block_q[5]) begin
            in_frame_6_d = next_block_bits;
        end else begin
            in_frame_6_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[7]) begin
            in_frame_7_d = this_block_bits;
        end else if (block_q[6]) begin
            in_frame_7_d = next_block_bits;
        end else begin
            in_frame_7_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[8]) begin
            in_frame_8_d = this_block_bits;
        end else if (block_q[7]) begin
            in_frame_8_d = next_block_bits;
        end else begin
            in_frame_8_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[9]) begin
            in_frame_9_d = this_block_bits;
        end else if (block_q[8]) begin
            in_frame_9_d = next_block_bits;
        end else begin
            in_frame_9_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[10]) begin
            in_frame_10_d = this_block_bits;
        end else if (block_q[9]) begin
            in_frame_10_d = next_block_bits;
        end else begin
            in_frame_10_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[11]) begin
            in_frame_11_d = this_block_bits;
        end else if (block_q[10]) begin
            in_frame_11_d = next_block_bits;
        end else begin
            in_frame_11_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[12]) begin
            in_frame_12_d = this_block_bits;
        end else if (block_q[11]) begin
            in_frame_12_d = next_block_bits;
        end else begin
            in_frame_12_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[13]) begin
            in_frame_13_d = this_block_bits;
        end else if (block_q[12]) begin
            in_frame_13_d = next_block_bits;
        end else begin
            in_frame_13_d = 8'd0;
        end
    end

    assign spread = {in_frame_13_q, in_frame_12_q, in_frame_11_q, in_frame_10_q, in_frame_9_q, in_frame_8_q,
        in_frame_7_q, in_frame_6_q, in_frame_5_q, in_frame_4_q, in_frame_3_q, in_frame_2_q, in_frame_1_q, in_frame_0_q};

    always @(*) begin
        if (block_q[14]) begin
            in_parity_0_d = ~next_block_mask_q;
        end else if (block_q[13]) begin
            in_parity_0_d = next_block_mask_q;
        end else begin
            in_parity_0_d = 8'd0;
        end
    end

    always @(*) begin
        if (block_q[15]) begin
            in_parity_1_d = ~next_block_mask_q;
        end else if (block_q[14]) begin
            in_parity_1_d = next_block_mask_q;
        end else begin
            in_parity_1_d = 8'd0;
        end
    end

    assign parity_mask = {in_parity_1_q, in_parity_0_q};
    assign sums_d = {^this_block_bits, ^next_block_bits};
    assign in_odd_0_d = {|(block_q[13:0] & ODD_BLOCKS_0), |({block_q[12:0], 1'b0} & ODD_BLOCKS_0)};
    assign in_odd_1_d = {|(block_q[13:0] & ODD_BLOCKS_1), |({block_q[12:0], 1'b0} & ODD_BLOCKS_1)};
    assign odd_sums = {^(in_odd_1_q & sums_q), ^(in_odd_0_q & sums_q)};

    spacelink_tm_ldpc_encoder_register #(.WIDTH(2), .RESET(2'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(2), .RESET(2'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(beat), .q(data_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(16)) u_block (.aclk(aclk), .d(position_block), .q(block_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8))
        u_next_block_mask (.aclk(aclk), .d(position_next_block_mask), .q(next_block_mask_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_data_out (.aclk(aclk), .d(data_q), .q(data_out_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_0 (.aclk(aclk), .d(in_frame_0_d), .q(in_frame_0_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_1 (.aclk(aclk), .d(in_frame_1_d), .q(in_frame_1_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_2 (.aclk(aclk), .d(in_frame_2_d), .q(in_frame_2_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_3 (.aclk(aclk), .d(in_frame_3_d), .q(in_frame_3_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_4 (.aclk(aclk), .d(in_frame_4_d), .q(in_frame_4_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_5 (.aclk(aclk), .d(in_frame_5_d), .q(in_frame_5_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_6 (.aclk(aclk), .d(in_frame_6_d), .q(in_frame_6_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_7 (.aclk(aclk), .d(in_frame_7_d), .q(in_frame_7_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_8 (.aclk(aclk), .d(in_frame_8_d), .q(in_frame_8_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_in_frame_9 (.aclk(aclk), .d(in_frame_9_d), .q(in_frame_9_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8))
        u_in_frame_10 (.aclk(aclk), .d(in_frame_10_d), .q(in_frame_10_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8))
        u_in_frame_11 (.aclk(aclk), .d(in_frame_11_d), .q(in_frame_11_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8))
        u_in_frame_12 (.aclk(aclk), .d(in_frame_12_d), .q(in_frame_12_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8))
        u_in_frame_13 (.aclk(aclk), .d(in_frame_13_d), .q(in_frame_13_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8))
        u_in_parity_0 (.aclk(aclk), .d(in_parity_0_d), .q(in_parity_0_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8))
        u_in_parity_1 (.aclk(aclk), .d(in_parity_1_d), .q(in_parity_1_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(2)) u_sums (.aclk(aclk), .d(sums_d), .q(sums_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(2)) u_in_odd_0 (.aclk(aclk), .d(in_odd_0_d), .q(in_odd_0_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(2)) u_in_odd_1 (.aclk(aclk), .d(in_odd_1_d), .q(in_odd_1_q));

    // Tracks which block of the codeword each bit of a beat belongs to. A block has as many bits as a circulant has
    // columns. A beat can span the boundary between two blocks.
    spacelink_tm_ldpc_encoder_block_counter u_position (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(beat_valid),
        .last(beat_is_last),
        .block(position_block),
        .next_block_mask(position_next_block_mask)
    );
endmodule

// Tracks which block of the codeword each bit of a beat belongs to. A block has as many bits as a circulant has
// columns. A beat can span the boundary between two blocks.
module spacelink_tm_ldpc_encoder_block_counter (
    input wire aclk,
    input wire aresetn,
    // High when a beat is transferred.
    input wire step,
    // With `step`: the beat is the last of its codeword.
    input wire last,
    // One-hot: the block that holds the first bit of the current beat. Bit 0 is the first block.
    output wire [15:0] block,
    // A mask of the bits of the current beat that belong to the next block.
    output reg [7:0] next_block_mask
);
    // The number of transmitted bits in the first block of a codeword, minus 1.
    localparam [8:0] FIRST_LEFT = 9'd492;
    // The circulant size minus the beat width, in bits.
    localparam [8:0] REFILL = 9'd503;

    // The number of bits of the current beat, after its first bit, that are in the current block. Valid while `ending`
    // is high.
    wire [2:0] left_in_beat;
    // One-hot: the block that holds the first bit of the current beat. The reset value selects the first parity block,
    // so that one pass through the parity blocks clears the syndrome rings after reset.
    reg [15:0] current_d;
    wire [15:0] current_q;
    // The number of bits in the current block after the first bit of the current beat. The reset value is the circulant
    // size minus 1. The circulant size is 511 for C2 (CCSDS 131.0-B-5 7.3.2.1), and M / 4 for AR4JA, with M from table
    // 7-2.
    reg [8:0] left_d;
    wire [8:0] left_q;
    // High if the current block ends within the current beat.
    reg ending_d;
    wire ending_q;

    assign block = current_q;
    assign left_in_beat = left_q[2:0];

    always @(*) begin
        next_block_mask = 8'd0;
        if (ending_q) begin
            next_block_mask = {1'b0, 7'd127 >> left_in_beat};
        end
    end

    always @(*) begin
        current_d = current_q;
        left_d = left_q;
        ending_d = ending_q;
        if (step) begin
            ending_d = ~last & (left_q[8:3] == 6'd1);
            if (last) begin
                current_d = 16'd1;
                left_d = FIRST_LEFT;
            end else if (ending_q) begin
                current_d = {current_q[14:0], 1'b0};
                left_d = REFILL + {6'd0, left_in_beat};
            end else begin
                left_d = left_q - 9'd8;
            end
        end
    end

    spacelink_tm_ldpc_encoder_register #(.WIDTH(16), .RESET(16'h4000))
        u_current (.aclk(aclk), .aresetn(aresetn), .d(current_d), .q(current_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(9), .RESET(9'h1FE))
        u_left (.aclk(aclk), .aresetn(aresetn), .d(left_d), .q(left_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_ending (.aclk(aclk), .aresetn(aresetn), .d(ending_d), .q(ending_q));
endmodule

// Accumulates the product of one row of circulants and the frame. The XOR taps come from circulant row 0, counted from
// 0, of the parity-check matrix H in CCSDS 131.0-B-5 table 7-1. The table counts circulants from 1, so row r and block
// b here are its circulant A(r+1,b+1). Block 0 starts with the 18 fill zeros that precede the frame and are not sent
// (7.3.5).
//
// Each circulant multiplies one block of 511 bits. The first row of each nonzero circulant has its ones in these
// columns, with blocks and columns counted from 0: block 0 at 0, 176; block 1 at 12, 239; block 2 at 0, 352; block 3 at
// 24, 431; block 4 at 0, 392; block 5 at 151, 409; block 6 at 0, 351; block 7 at 9, 359; block 8 at 0, 307; block 9 at
// 53, 329; block 10 at 0, 207; block 11 at 18, 281; block 12 at 0, 399; block 13 at 202, 457.
//
// Accumulates the product of one row of sparse circulants and the frame.
//
// Each row of a circulant is the row above it, rotated by one position. The ring therefore rotates the partial sum
// towards bit 0, and XORs the bits of each frame block in at fixed taps. If the next beat starts at position p within a
// block, bit i of the ring holds bit (p + i) mod size of the sum.
module spacelink_tm_ldpc_encoder_syndrome_row_0_ring (
    input wire aclk,
    // High when a beat of the codeword is transferred. The ring then rotates by one beat.
    input wire step,
    // Clears the sum to zero. Has priority over `step`.
    input wire clear,
    // One beat-wide field for each block of the frame. Each bit of the beat appears in the field of its own block, and
    // all other bits are zero.
    input wire [111:0] spread,
    // The accumulated sum, in its current rotation.
    output wire [510:0] bits
);
    // The value that the current beat XORs into the rotated sum.
    wire [510:0] added;
    // The accumulated sum. The register rotates towards bit 0 by one beat in each step.
    reg [510:0] sum_d;
    wire [510:0] sum_q;

    assign added = {
        spread[0] ^ spread[16] ^ spread[32] ^ spread[48] ^ spread[64] ^ spread[80] ^ spread[96],  // [510]
        spread[1] ^ spread[17] ^ spread[33] ^ spread[49] ^ spread[65] ^ spread[81] ^ spread[97],  // [509]
        spread[2] ^ spread[18] ^ spread[34] ^ spread[50] ^ spread[66] ^ spread[82] ^ spread[98],  // [508]
        spread[3] ^ spread[19] ^ spread[35] ^ spread[51] ^ spread[67] ^ spread[83] ^ spread[99],  // [507]
        spread[4] ^ spread[20] ^ spread[36] ^ spread[52] ^ spread[68] ^ spread[84] ^ spread[100],  // [506]
        spread[5] ^ spread[21] ^ spread[37] ^ spread[53] ^ spread[69] ^ spread[85] ^ spread[101],  // [505]
        spread[6] ^ spread[22] ^ spread[38] ^ spread[54] ^ spread[70] ^ spread[86] ^ spread[102],  // [504]
        spread[7] ^ spread[23] ^ spread[39] ^ spread[55] ^ spread[71] ^ spread[87] ^ spread[103],  // [503]
        1'b0,  // [502]
        spread[56],  // [501]
        spread[57],  // [500]
        spread[58],  // [499]
        spread[8] ^ spread[59],  // [498]
        spread[9] ^ spread[60],  // [497]
        spread[10] ^ spread[61],  // [496]
        spread[11] ^ spread[62],  // [495]
        spread[12] ^ spread[63],  // [494]
        spread[13],  // [493]
        spread[14] ^ spread[88],  // [492]
        spread[15] ^ spread[89],  // [491]
        spread[90],  // [490]
        spread[91],  // [489]
        spread[92],  // [488]
        spread[93],  // [487]
        spread[24] ^ spread[94],  // [486]
        spread[25] ^ spread[95],  // [485]
        spread[26],  // [484]
        spread[27],  // [483]
        spread[28],  // [482]
        spread[29],  // [481]
        spread[30],  // [480]
        spread[31],  // [479]
        21'd0,  // [478:458]
        spread[72],  // [457]
        spread[73],  // [456]
        spread[74],  // [455]
        spread[75],  // [454]
        spread[76],  // [453]
        spread[77],  // [452]
        spread[78],  // [451]
        spread[79],  // [450]
        90'd0,  // [449:360]
        spread[40],  // [359]
        spread[41],  // [358]
        spread[42],  // [357]
        spread[43],  // [356]
        spread[44],  // [355]
        spread[45],  // [354]
        spread[46],  // [353]
        spread[47],  // [352]
        17'd0,  // [351:335]
        spread[0],  // [334]
        spread[1],  // [333]
        spread[2],  // [332]
        spread[3],  // [331]
        spread[4],  // [330]
        spread[5],  // [329]
        spread[6],  // [328]
        spread[7],  // [327]
        18'd0,  // [326:309]
        spread[104],  // [308]
        spread[105],  // [307]
        spread[106],  // [306]
        spread[107],  // [305]
        spread[108],  // [304]
        spread[80] ^ spread[109],  // [303]
        spread[81] ^ spread[110],  // [302]
        spread[82] ^ spread[111],  // [301]
        spread[83],  // [300]
        spread[84],  // [299]
        spread[85],  // [298]
        spread[86],  // [297]
        spread[87],  // [296]
        24'd0,  // [295:272]
        spread[8],  // [271]
        spread[9],  // [270]
        spread[10],  // [269]
        spread[11],  // [268]
        spread[12],  // [267]
        spread[13],  // [266]
        spread[14],  // [265]
        spread[15],  // [264]
        34'd0,  // [263:230]
        spread[88],  // [229]
        spread[89],  // [228]
        spread[90],  // [227]
        spread[91],  // [226]
        spread[92],  // [225]
        spread[93],  // [224]
        spread[94],  // [223]
        spread[95],  // [222]
        18'd0,  // [221:204]
        spread[64],  // [203]
        spread[65],  // [202]
        spread[66],  // [201]
        spread[67],  // [200]
        spread[68],  // [199]
        spread[69],  // [198]
        spread[70],  // [197]
        spread[71],  // [196]
        14'd0,  // [195:182]
        spread[72],  // [181]
        spread[73],  // [180]
        spread[74],  // [179]
        spread[75],  // [178]
        spread[76],  // [177]
        spread[77],  // [176]
        spread[78],  // [175]
        spread[79],  // [174]
        14'd0,  // [173:160]
        spread[48],  // [159]
        spread[16] ^ spread[49],  // [158]
        spread[17] ^ spread[50],  // [157]
        spread[18] ^ spread[51],  // [156]
        spread[19] ^ spread[52],  // [155]
        spread[20] ^ spread[53],  // [154]
        spread[21] ^ spread[54],  // [153]
        spread[22] ^ spread[55],  // [152]
        spread[23] ^ spread[56],  // [151]
        spread[57],  // [150]
        spread[58],  // [149]
        spread[59],  // [148]
        spread[60],  // [147]
        spread[61],  // [146]
        spread[62],  // [145]
        spread[63],  // [144]
        25'd0,  // [143:119]
        spread[32],  // [118]
        spread[33],  // [117]
        spread[34],  // [116]
        spread[35],  // [115]
        spread[36],  // [114]
        spread[37],  // [113]
        spread[38],  // [112]
        spread[39] ^ spread[96],  // [111]
        spread[97],  // [110]
        spread[98],  // [109]
        spread[99],  // [108]
        spread[100],  // [107]
        spread[101],  // [106]
        spread[102],  // [105]
        spread[103],  // [104]
        2'd0,  // [103:102]
        spread[40],  // [101]
        spread[41],  // [100]
        spread[42],  // [99]
        spread[43],  // [98]
        spread[44],  // [97]
        spread[45],  // [96]
        spread[46],  // [95]
        spread[47],  // [94]
        14'd0,  // [93:80]
        spread[24],  // [79]
        spread[25],  // [78]
        spread[26],  // [77]
        spread[27],  // [76]
        spread[28],  // [75]
        spread[29],  // [74]
        spread[30],  // [73]
        spread[31],  // [72]
        18'd0,  // [71:54]
        spread[104],  // [53]
        spread[105],  // [52]
        spread[106],  // [51]
        spread[107],  // [50]
        spread[108],  // [49]
        spread[109],  // [48]
        spread[110],  // [47]
        spread[111],  // [46]
        46'd0  // [45:0]
    };

    always @(*) begin
        sum_d = sum_q;
        if (clear) begin
            sum_d = 511'd0;
        end else if (step) begin
            sum_d = {sum_q[7:0], sum_q[510:8]} ^ added;
        end
    end

    assign bits = sum_q;

    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(511)) u_sum (.aclk(aclk), .d(sum_d), .q(sum_q));
endmodule

// Accumulates the product of one row of circulants and the frame. The XOR taps come from circulant row 1, counted from
// 0, of the parity-check matrix H in CCSDS 131.0-B-5 table 7-1. The table counts circulants from 1, so row r and block
// b here are its circulant A(r+1,b+1). Block 0 starts with the 18 fill zeros that precede the frame and are not sent
// (7.3.5).
//
// Each circulant multiplies one block of 511 bits. The first row of each nonzero circulant has its ones in these
// columns, with blocks and columns counted from 0: block 0 at 99, 471; block 1 at 130, 473; block 2 at 198, 435; block
// 3 at 260, 478; block 4 at 215, 420; block 5 at 282, 481; block 6 at 48, 396; block 7 at 193, 445; block 8 at 273,
// 430; block 9 at 302, 451; block 10 at 96, 379; block 11 at 191, 386; block 12 at 244, 467; block 13 at 364, 470.
//
// Accumulates the product of one row of sparse circulants and the frame.
//
// Each row of a circulant is the row above it, rotated by one position. The ring therefore rotates the partial sum
// towards bit 0, and XORs the bits of each frame block in at fixed taps. If the next beat starts at position p within a
// block, bit i of the ring holds bit (p + i) mod size of the sum.
module spacelink_tm_ldpc_encoder_syndrome_row_1_ring (
    input wire aclk,
    // High when a beat of the codeword is transferred. The ring then rotates by one beat.
    input wire step,
    // Clears the sum to zero. Has priority over `step`.
    input wire clear,
    // One beat-wide field for each block of the frame. Each bit of the beat appears in the field of its own block, and
    // all other bits are zero.
    input wire [111:0] spread,
    // The accumulated sum, in its current rotation.
    output wire [510:0] bits
);
    // The value that the current beat XORs into the rotated sum.
    wire [510:0] added;
    // The accumulated sum. The register rotates towards bit 0 by one beat in each step.
    reg [510:0] sum_d;
    wire [510:0] sum_q;

    assign added = {
        48'd0,  // [510:463]
        spread[48],  // [462]
        spread[49],  // [461]
        spread[50],  // [460]
        spread[51],  // [459]
        spread[52],  // [458]
        spread[53],  // [457]
        spread[54],  // [456]
        spread[55],  // [455]
        40'd0,  // [454:415]
        spread[80],  // [414]
        spread[81],  // [413]
        spread[82],  // [412]
        spread[0] ^ spread[83],  // [411]
        spread[1] ^ spread[84],  // [410]
        spread[2] ^ spread[85],  // [409]
        spread[3] ^ spread[86],  // [408]
        spread[4] ^ spread[87],  // [407]
        spread[5],  // [406]
        spread[6],  // [405]
        spread[7],  // [404]
        23'd0,  // [403:381]
        spread[8],  // [380]
        spread[9],  // [379]
        spread[10],  // [378]
        spread[11],  // [377]
        spread[12],  // [376]
        spread[13],  // [375]
        spread[14],  // [374]
        spread[15],  // [373]
        53'd0,  // [372:320]
        spread[88],  // [319]
        spread[89],  // [318]
        spread[56] ^ spread[90],  // [317]
        spread[57] ^ spread[91],  // [316]
        spread[58] ^ spread[92],  // [315]
        spread[59] ^ spread[93],  // [314]
        spread[60] ^ spread[94],  // [313]
        spread[16] ^ spread[61] ^ spread[95],  // [312]
        spread[17] ^ spread[62],  // [311]
        spread[18] ^ spread[63],  // [310]
        spread[19],  // [309]
        spread[20],  // [308]
        spread[21],  // [307]
        spread[22],  // [306]
        spread[23],  // [305]
        9'd0,  // [304:296]
        spread[32],  // [295]
        spread[33],  // [294]
        spread[34],  // [293]
        spread[35],  // [292]
        spread[36],  // [291]
        spread[37],  // [290]
        spread[38],  // [289]
        spread[39],  // [288]
        21'd0,  // [287:267]
        spread[96],  // [266]
        spread[97],  // [265]
        spread[98],  // [264]
        spread[99],  // [263]
        spread[100],  // [262]
        spread[101],  // [261]
        spread[102],  // [260]
        spread[103],  // [259]
        8'd0,  // [258:251]
        spread[24],  // [250]
        spread[25],  // [249]
        spread[26],  // [248]
        spread[27],  // [247]
        spread[28],  // [246]
        spread[29],  // [245]
        spread[30],  // [244]
        spread[31],  // [243]
        5'd0,  // [242:238]
        spread[64],  // [237]
        spread[65],  // [236]
        spread[66],  // [235]
        spread[67],  // [234]
        spread[68],  // [233]
        spread[69],  // [232]
        spread[70],  // [231]
        spread[71],  // [230]
        1'b0,  // [229]
        spread[40],  // [228]
        spread[41],  // [227]
        spread[42],  // [226]
        spread[43],  // [225]
        spread[44],  // [224]
        spread[45],  // [223]
        spread[46],  // [222]
        spread[47],  // [221]
        12'd0,  // [220:209]
        spread[72],  // [208]
        spread[73],  // [207]
        spread[74],  // [206]
        spread[75],  // [205]
        spread[76],  // [204]
        spread[77],  // [203]
        spread[78],  // [202]
        spread[79],  // [201]
        54'd0,  // [200:147]
        spread[104],  // [146]
        spread[105],  // [145]
        spread[106],  // [144]
        spread[107],  // [143]
        spread[108],  // [142]
        spread[109],  // [141]
        spread[110],  // [140]
        spread[111],  // [139]
        7'd0,  // [138:132]
        spread[80],  // [131]
        spread[81],  // [130]
        spread[82],  // [129]
        spread[83],  // [128]
        spread[84],  // [127]
        spread[85],  // [126]
        spread[86],  // [125]
        spread[87] ^ spread[88],  // [124]
        spread[89],  // [123]
        spread[90],  // [122]
        spread[91],  // [121]
        spread[92],  // [120]
        spread[93],  // [119]
        spread[94],  // [118]
        spread[95],  // [117]
        2'd0,  // [116:115]
        spread[48],  // [114]
        spread[49],  // [113]
        spread[50],  // [112]
        spread[51],  // [111]
        spread[52],  // [110]
        spread[53],  // [109]
        spread[54],  // [108]
        spread[55],  // [107]
        16'd0,  // [106:91]
        spread[32],  // [90]
        spread[33],  // [89]
        spread[34],  // [88]
        spread[35],  // [87]
        spread[36],  // [86]
        spread[37],  // [85]
        spread[38],  // [84]
        spread[39],  // [83]
        2'd0,  // [82:81]
        spread[64],  // [80]
        spread[65],  // [79]
        spread[66],  // [78]
        spread[67],  // [77]
        spread[68],  // [76]
        spread[16] ^ spread[69],  // [75]
        spread[17] ^ spread[70],  // [74]
        spread[18] ^ spread[71],  // [73]
        spread[19],  // [72]
        spread[20],  // [71]
        spread[21],  // [70]
        spread[22],  // [69]
        spread[23],  // [68]
        2'd0,  // [67:66]
        spread[56],  // [65]
        spread[57],  // [64]
        spread[58],  // [63]
        spread[59],  // [62]
        spread[60],  // [61]
        spread[61],  // [60]
        spread[62] ^ spread[72],  // [59]
        spread[63] ^ spread[73],  // [58]
        spread[74],  // [57]
        spread[75],  // [56]
        spread[76],  // [55]
        spread[77],  // [54]
        spread[78],  // [53]
        spread[79],  // [52]
        8'd0,  // [51:44]
        spread[96],  // [43]
        spread[97],  // [42]
        spread[98],  // [41]
        spread[99] ^ spread[104],  // [40]
        spread[0] ^ spread[100] ^ spread[105],  // [39]
        spread[1] ^ spread[101] ^ spread[106],  // [38]
        spread[2] ^ spread[8] ^ spread[102] ^ spread[107],  // [37]
        spread[3] ^ spread[9] ^ spread[103] ^ spread[108],  // [36]
        spread[4] ^ spread[10] ^ spread[109],  // [35]
        spread[5] ^ spread[11] ^ spread[110],  // [34]
        spread[6] ^ spread[12] ^ spread[111],  // [33]
        spread[7] ^ spread[13] ^ spread[24],  // [32]
        spread[14] ^ spread[25],  // [31]
        spread[15] ^ spread[26],  // [30]
        spread[27] ^ spread[40],  // [29]
        spread[28] ^ spread[41],  // [28]
        spread[29] ^ spread[42],  // [27]
        spread[30] ^ spread[43],  // [26]
        spread[31] ^ spread[44],  // [25]
        spread[45],  // [24]
        spread[46],  // [23]
        spread[47],  // [22]
        22'd0  // [21:0]
    };

    always @(*) begin
        sum_d = sum_q;
        if (clear) begin
            sum_d = 511'd0;
        end else if (step) begin
            sum_d = {sum_q[7:0], sum_q[510:8]} ^ added;
        end
    end

    assign bits = sum_q;

    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(511)) u_sum (.aclk(aclk), .d(sum_d), .q(sum_q));
endmodule

// Computes one beat of each parity block from the rings, with the first block in the lowest bits. The rings hold the
// products of the frame with the two block rows of the parity-check matrix H (CCSDS 131.0-B-5 table 7-1). The tree
// multiplies them by the inverse of H's last two block columns (D in 7.3.4.3). D is singular, so the tree gives the one
// solution in which both parity blocks have even weight.
//
// A pipelined XOR tree. Each output bit is the XOR of about half of the input bits, and follows the input by one cycle
// for each stage.
//
// Common XOR terms are shared between outputs: inputs that feed the same set of outputs are summed only once. The first
// stages share terms within groups of eight, four or two outputs, and the last stages sum each output alone.
module spacelink_tm_ldpc_encoder_parity_tree (
    input wire aclk,
    // The input bits of the tree.
    input wire [1021:0] x,
    // The XOR sums, one bit for each output.
    output wire [15:0] y
);
    // Ports of u_stage_0.
    wire [661:0] stage_0_y;
    // Ports of u_stage_1.
    wire [123:0] stage_1_y;
    // Ports of u_stage_2.
    wire [47:0] stage_2_y;

    // One pipeline stage of an XOR tree. Each register bit is the XOR of up to six input bits.
    spacelink_tm_ldpc_encoder_parity_tree_level_1_sums u_stage_0 (
        .aclk(aclk),
        .x(x),
        .y(stage_0_y)
    );

    // One pipeline stage of an XOR tree. Each register bit is the XOR of up to six input bits.
    spacelink_tm_ldpc_encoder_parity_tree_level_2_sums u_stage_1 (
        .aclk(aclk),
        .x(stage_0_y),
        .y(stage_1_y)
    );

    // One pipeline stage of an XOR tree. Each register bit is the XOR of up to six input bits.
    spacelink_tm_ldpc_encoder_parity_tree_level_3_sums u_stage_2 (
        .aclk(aclk),
        .x(stage_1_y),
        .y(stage_2_y)
    );

    // One pipeline stage of an XOR tree. Each register bit is the XOR of up to six input bits.
    spacelink_tm_ldpc_encoder_parity_tree_level_4_sums u_stage_3 (
        .aclk(aclk),
        .x(stage_2_y),
        .y(y)
    );
endmodule

// One pipeline stage of an XOR tree. Each register bit is the XOR of up to six input bits.
module spacelink_tm_ldpc_encoder_parity_tree_level_1_sums (
    input wire aclk,
    // The output of the previous stage, or the tree's input for the first stage.
    input wire [1021:0] x,
    // The XOR sums, one cycle after `x`.
    output wire [661:0] y
);
    // A register with up to 32 of the XOR sums.
    wire [31:0] sums_0_d;
    wire [31:0] sums_0_q;
    wire [31:0] sums_1_d;
    wire [31:0] sums_1_q;
    wire [31:0] sums_2_d;
    wire [31:0] sums_2_q;
    wire [31:0] sums_3_d;
    wire [31:0] sums_3_q;
    wire [31:0] sums_4_d;
    wire [31:0] sums_4_q;
    wire [31:0] sums_5_d;
    wire [31:0] sums_5_q;
    wire [31:0] sums_6_d;
    wire [31:0] sums_6_q;
    wire [31:0] sums_7_d;
    wire [31:0] sums_7_q;
    wire [31:0] sums_8_d;
    wire [31:0] sums_8_q;
    wire [31:0] sums_9_d;
    wire [31:0] sums_9_q;
    wire [31:0] sums_10_d;
    wire [31:0] sums_10_q;
    wire [31:0] sums_11_d;
    wire [31:0] sums_11_q;
    wire [31:0] sums_12_d;
    wire [31:0] sums_12_q;
    wire [31:0] sums_13_d;
    wire [31:0] sums_13_q;
    wire [31:0] sums_14_d;
    wire [31:0] sums_14_q;
    wire [31:0] sums_15_d;
    wire [31:0] sums_15_q;
    wire [31:0] sums_16_d;
    wire [31:0] sums_16_q;
    wire [31:0] sums_17_d;
    wire [31:0] sums_17_q;
    wire [31:0] sums_18_d;
    wire [31:0] sums_18_q;
    wire [31:0] sums_19_d;
    wire [31:0] sums_19_q;
    wire [21:0] sums_20_d;
    wire [21:0] sums_20_q;

    assign sums_0_d = {
        x[266] ^ x[288] ^ x[305] ^ x[314] ^ x[323] ^ x[348],  // [31]
        x[145] ^ x[186] ^ x[220] ^ x[231] ^ x[240] ^ x[256],  // [30]
        x[37] ^ x[86] ^ x[89] ^ x[99] ^ x[104] ^ x[109],  // [29]
        x[980] ^ x[1003],  // [28]
        x[896] ^ x[904] ^ x[915] ^ x[925] ^ x[930] ^ x[959],  // [27]
        x[786] ^ x[790] ^ x[825] ^ x[834] ^ x[852] ^ x[876],  // [26]
        x[670] ^ x[682] ^ x[693] ^ x[710] ^ x[721] ^ x[745],  // [25]
        x[572] ^ x[579] ^ x[612] ^ x[630] ^ x[644] ^ x[657],  // [24]
        x[471] ^ x[479] ^ x[509] ^ x[518] ^ x[522] ^ x[526],  // [23]
        x[373] ^ x[388] ^ x[417] ^ x[438] ^ x[447] ^ x[467],  // [22]
        x[229] ^ x[254] ^ x[264] ^ x[292] ^ x[312] ^ x[320],  // [21]
        x[170] ^ x[184] ^ x[196] ^ x[203] ^ x[213] ^ x[217],  // [20]
        x[67] ^ x[97] ^ x[113] ^ x[122] ^ x[143] ^ x[153],  // [19]
        x[10] ^ x[22] ^ x[42] ^ x[47] ^ x[55] ^ x[63],  // [18]
        x[962] ^ x[965] ^ x[968] ^ x[984],  // [17]
        x[884] ^ x[887] ^ x[890] ^ x[920] ^ x[937] ^ x[940],  // [16]
        x[701] ^ x[724] ^ x[757] ^ x[765] ^ x[871] ^ x[881],  // [15]
        x[594] ^ x[608] ^ x[648] ^ x[663] ^ x[677] ^ x[698],  // [14]
        x[450] ^ x[486] ^ x[553] ^ x[558] ^ x[562] ^ x[585],  // [13]
        x[381] ^ x[384] ^ x[402] ^ x[422] ^ x[426] ^ x[432],  // [12]
        x[333] ^ x[343] ^ x[355] ^ x[362] ^ x[366] ^ x[378],  // [11]
        x[189] ^ x[234] ^ x[241] ^ x[286] ^ x[302] ^ x[308],  // [10]
        x[35] ^ x[84] ^ x[87] ^ x[100] ^ x[105] ^ x[165],  // [9]
        x[941] ^ x[981] ^ x[985] ^ x[1004],  // [8]
        x[835] ^ x[877] ^ x[891] ^ x[921] ^ x[926] ^ x[931],  // [7]
        x[683] ^ x[702] ^ x[725] ^ x[746] ^ x[766] ^ x[826],  // [6]
        x[573] ^ x[595] ^ x[645] ^ x[649] ^ x[658] ^ x[664],  // [5]
        x[433] ^ x[439] ^ x[451] ^ x[480] ^ x[559] ^ x[563],  // [4]
        x[344] ^ x[356] ^ x[363] ^ x[389] ^ x[423] ^ x[427],  // [3]
        x[218] ^ x[235] ^ x[293] ^ x[303] ^ x[321] ^ x[334],  // [2]
        x[106] ^ x[114] ^ x[166] ^ x[171] ^ x[190] ^ x[197],  // [1]
        x[11] ^ x[23] ^ x[43] ^ x[48] ^ x[68] ^ x[101]  // [0]
    };
    assign sums_1_d = {
        x[160] ^ x[177] ^ x[212] ^ x[228] ^ x[249] ^ x[253],  // [31]
        x[93] ^ x[121] ^ x[131] ^ x[135] ^ x[142] ^ x[152],  // [30]
        x[9] ^ x[15] ^ x[21] ^ x[41] ^ x[62] ^ x[81],  // [29]
        x[929] ^ x[979],  // [28]
        x[833] ^ x[851] ^ x[861] ^ x[864] ^ x[895] ^ x[924],  // [27]
        x[738] ^ x[762] ^ x[789] ^ x[793] ^ x[824] ^ x[830],  // [26]
        x[550] ^ x[571] ^ x[582] ^ x[611] ^ x[730] ^ x[735],  // [25]
        x[500] ^ x[503] ^ x[521] ^ x[525] ^ x[540] ^ x[543],  // [24]
        x[328] ^ x[340] ^ x[387] ^ x[405] ^ x[408] ^ x[470],  // [23]
        x[216] ^ x[244] ^ x[259] ^ x[275] ^ x[291] ^ x[311],  // [22]
        x[169] ^ x[180] ^ x[183] ^ x[195] ^ x[202] ^ x[206],  // [21]
        x[66] ^ x[72] ^ x[96] ^ x[112] ^ x[138] ^ x[156],  // [20]
        x[1] ^ x[29] ^ x[32] ^ x[46] ^ x[54] ^ x[58],  // [19]
        x[1013] ^ x[1015] ^ x[1017],  // [18]
        x[954] ^ x[976] ^ x[990] ^ x[992] ^ x[994] ^ x[996],  // [17]
        x[848] ^ x[870] ^ x[908] ^ x[919] ^ x[950] ^ x[952],  // [16]
        x[732] ^ x[756] ^ x[764] ^ x[770] ^ x[772] ^ x[821],  // [15]
        x[591] ^ x[593] ^ x[607] ^ x[674] ^ x[676] ^ x[697],  // [14]
        x[530] ^ x[537] ^ x[552] ^ x[557] ^ x[584] ^ x[589],  // [13]
        x[354] ^ x[377] ^ x[401] ^ x[421] ^ x[431] ^ x[497],  // [12]
        x[325] ^ x[330] ^ x[332] ^ x[342] ^ x[350] ^ x[352],  // [11]
        x[272] ^ x[281] ^ x[283] ^ x[285] ^ x[301] ^ x[307],  // [10]
        x[164] ^ x[188] ^ x[222] ^ x[233] ^ x[268] ^ x[270],  // [9]
        x[3] ^ x[5] ^ x[34] ^ x[74] ^ x[83] ^ x[162],  // [8]
        x[988],  // [7]
        x[936] ^ x[939] ^ x[961] ^ x[964] ^ x[967] ^ x[983],  // [6]
        x[880] ^ x[883] ^ x[886] ^ x[889] ^ x[906] ^ x[917],  // [5]
        x[723] ^ x[754] ^ x[759] ^ x[768] ^ x[841] ^ x[854],  // [4]
        x[647] ^ x[662] ^ x[672] ^ x[695] ^ x[700] ^ x[712],  // [3]
        x[528] ^ x[555] ^ x[561] ^ x[587] ^ x[614] ^ x[632],  // [2]
        x[425] ^ x[429] ^ x[449] ^ x[455] ^ x[485] ^ x[488],  // [1]
        x[361] ^ x[365] ^ x[375] ^ x[380] ^ x[383] ^ x[419]  // [0]
    };
    assign sums_2_d = {
        x[257] ^ x[267] ^ x[269] ^ x[271] ^ x[273] ^ x[282],  // [31]
        x[146] ^ x[163] ^ x[187] ^ x[221] ^ x[223] ^ x[232],  // [30]
        x[4] ^ x[6] ^ x[38] ^ x[75] ^ x[90] ^ x[110],  // [29]
        x[966] ^ x[969],  // [28]
        x[897] ^ x[905] ^ x[916] ^ x[938] ^ x[960] ^ x[963],  // [27]
        x[791] ^ x[853] ^ x[872] ^ x[882] ^ x[885] ^ x[888],  // [26]
        x[694] ^ x[699] ^ x[711] ^ x[722] ^ x[758] ^ x[787],  // [25]
        x[586] ^ x[609] ^ x[613] ^ x[631] ^ x[671] ^ x[678],  // [24]
        x[510] ^ x[519] ^ x[523] ^ x[527] ^ x[554] ^ x[580],  // [23]
        x[403] ^ x[418] ^ x[448] ^ x[468] ^ x[472] ^ x[487],  // [22]
        x[313] ^ x[367] ^ x[374] ^ x[379] ^ x[382] ^ x[385],  // [21]
        x[230] ^ x[242] ^ x[255] ^ x[265] ^ x[287] ^ x[309],  // [20]
        x[123] ^ x[144] ^ x[154] ^ x[185] ^ x[204] ^ x[214],  // [19]
        x[36] ^ x[56] ^ x[64] ^ x[85] ^ x[88] ^ x[98],  // [18]
        x[942] ^ x[982] ^ x[987] ^ x[1007],  // [17]
        x[840] ^ x[879] ^ x[893] ^ x[922] ^ x[927] ^ x[935],  // [16]
        x[689] ^ x[703] ^ x[728] ^ x[753] ^ x[767] ^ x[828],  // [15]
        x[574] ^ x[601] ^ x[646] ^ x[652] ^ x[661] ^ x[666],  // [14]
        x[434] ^ x[443] ^ x[454] ^ x[484] ^ x[560] ^ x[569],  // [13]
        x[347] ^ x[360] ^ x[364] ^ x[390] ^ x[424] ^ x[428],  // [12]
        x[219] ^ x[239] ^ x[294] ^ x[304] ^ x[322] ^ x[338],  // [11]
        x[108] ^ x[118] ^ x[167] ^ x[172] ^ x[193] ^ x[200],  // [10]
        x[12] ^ x[27] ^ x[44] ^ x[52] ^ x[70] ^ x[103],  // [9]
        x[1011] ^ x[1021],  // [8]
        x[903] ^ x[914] ^ x[948] ^ x[958] ^ x[974] ^ x[1002],  // [7]
        x[810] ^ x[819] ^ x[846] ^ x[858] ^ x[868] ^ x[875],  // [6]
        x[720] ^ x[744] ^ x[777] ^ x[785] ^ x[798] ^ x[805],  // [5]
        x[643] ^ x[656] ^ x[669] ^ x[681] ^ x[692] ^ x[709],  // [4]
        x[578] ^ x[605] ^ x[618] ^ x[622] ^ x[629] ^ x[637],  // [3]
        x[478] ^ x[495] ^ x[508] ^ x[517] ^ x[535] ^ x[547],  // [2]
        x[399] ^ x[416] ^ x[437] ^ x[446] ^ x[459] ^ x[466],  // [1]
        x[263] ^ x[279] ^ x[299] ^ x[319] ^ x[372] ^ x[395]  // [0]
    };
    assign sums_3_d = {
        x[147] ^ x[158] ^ x[179] ^ x[182] ^ x[208] ^ x[224],  // [31]
        x[91] ^ x[95] ^ x[111] ^ x[133] ^ x[137] ^ x[140],  // [30]
        x[7] ^ x[17] ^ x[31] ^ x[39] ^ x[60] ^ x[76],  // [29]
        x[923] ^ x[928] ^ x[943] ^ x[970] ^ x[1008],  // [28]
        x[788] ^ x[792] ^ x[829] ^ x[873] ^ x[894] ^ x[898],  // [27]
        x[653] ^ x[667] ^ x[679] ^ x[690] ^ x[704] ^ x[729],  // [26]
        x[524] ^ x[570] ^ x[575] ^ x[581] ^ x[602] ^ x[610],  // [25]
        x[404] ^ x[435] ^ x[444] ^ x[469] ^ x[473] ^ x[520],  // [24]
        x[295] ^ x[310] ^ x[339] ^ x[368] ^ x[386] ^ x[391],  // [23]
        x[173] ^ x[194] ^ x[201] ^ x[205] ^ x[215] ^ x[243],  // [22]
        x[65] ^ x[71] ^ x[119] ^ x[124] ^ x[155] ^ x[168],  // [21]
        x[0] ^ x[13] ^ x[28] ^ x[45] ^ x[53] ^ x[57],  // [20]
        x[975] ^ x[1012],  // [19]
        x[847] ^ x[859] ^ x[862] ^ x[865] ^ x[869] ^ x[949],  // [18]
        x[794] ^ x[799] ^ x[806] ^ x[811] ^ x[820] ^ x[831],  // [17]
        x[638] ^ x[731] ^ x[736] ^ x[739] ^ x[763] ^ x[778],  // [16]
        x[548] ^ x[551] ^ x[583] ^ x[606] ^ x[619] ^ x[623],  // [15]
        x[501] ^ x[504] ^ x[511] ^ x[536] ^ x[541] ^ x[544],  // [14]
        x[396] ^ x[400] ^ x[406] ^ x[409] ^ x[460] ^ x[496],  // [13]
        x[260] ^ x[276] ^ x[280] ^ x[300] ^ x[329] ^ x[341],  // [12]
        x[161] ^ x[178] ^ x[181] ^ x[207] ^ x[245] ^ x[250],  // [11]
        x[82] ^ x[94] ^ x[132] ^ x[136] ^ x[139] ^ x[157],  // [10]
        x[2] ^ x[16] ^ x[30] ^ x[33] ^ x[59] ^ x[73],  // [9]
        x[993] ^ x[995] ^ x[997] ^ x[1014] ^ x[1016] ^ x[1018],  // [8]
        x[951] ^ x[953] ^ x[955] ^ x[977] ^ x[989] ^ x[991],  // [7]
        x[842] ^ x[849] ^ x[855] ^ x[907] ^ x[909] ^ x[918],  // [6]
        x[755] ^ x[760] ^ x[769] ^ x[771] ^ x[773] ^ x[822],  // [5]
        x[633] ^ x[673] ^ x[675] ^ x[696] ^ x[713] ^ x[733],  // [4]
        x[538] ^ x[556] ^ x[588] ^ x[590] ^ x[592] ^ x[615],  // [3]
        x[430] ^ x[456] ^ x[489] ^ x[498] ^ x[529] ^ x[531],  // [2]
        x[331] ^ x[349] ^ x[351] ^ x[353] ^ x[376] ^ x[420],  // [1]
        x[284] ^ x[289] ^ x[306] ^ x[315] ^ x[324] ^ x[326]  // [0]
    };
    assign sums_4_d = {
        x[719] ^ x[742] ^ x[743] ^ x[776] ^ x[781] ^ x[782],  // [31]
        x[706] ^ x[707] ^ x[708] ^ x[716] ^ x[717] ^ x[718],  // [30]
        x[627] ^ x[628] ^ x[636] ^ x[641] ^ x[642] ^ x[655],  // [29]
        x[515] ^ x[516] ^ x[534] ^ x[577] ^ x[604] ^ x[626],  // [28]
        x[477] ^ x[492] ^ x[493] ^ x[494] ^ x[507] ^ x[514],  // [27]
        x[415] ^ x[463] ^ x[464] ^ x[465] ^ x[475] ^ x[476],  // [26]
        x[371] ^ x[393] ^ x[394] ^ x[412] ^ x[413] ^ x[414],  // [25]
        x[227] ^ x[248] ^ x[297] ^ x[298] ^ x[318] ^ x[370],  // [24]
        x[151] ^ x[175] ^ x[176] ^ x[210] ^ x[211] ^ x[226],  // [23]
        x[127] ^ x[128] ^ x[129] ^ x[130] ^ x[149] ^ x[150],  // [22]
        x[19] ^ x[20] ^ x[78] ^ x[79] ^ x[80] ^ x[126],  // [21]
        x[1009] ^ x[1020],  // [20]
        x[899] ^ x[911] ^ x[944] ^ x[957] ^ x[971] ^ x[999],  // [19]
        x[808] ^ x[813] ^ x[844] ^ x[857] ^ x[867] ^ x[874],  // [18]
        x[715] ^ x[741] ^ x[775] ^ x[780] ^ x[796] ^ x[801],  // [17]
        x[640] ^ x[654] ^ x[668] ^ x[680] ^ x[691] ^ x[705],  // [16]
        x[576] ^ x[603] ^ x[617] ^ x[621] ^ x[625] ^ x[635],  // [15]
        x[474] ^ x[491] ^ x[506] ^ x[513] ^ x[533] ^ x[546],  // [14]
        x[398] ^ x[411] ^ x[436] ^ x[445] ^ x[458] ^ x[462],  // [13]
        x[262] ^ x[278] ^ x[296] ^ x[317] ^ x[369] ^ x[392],  // [12]
        x[159] ^ x[174] ^ x[209] ^ x[225] ^ x[247] ^ x[252],  // [11]
        x[92] ^ x[120] ^ x[125] ^ x[134] ^ x[141] ^ x[148],  // [10]
        x[8] ^ x[14] ^ x[18] ^ x[40] ^ x[61] ^ x[77],  // [9]
        x[910] ^ x[956] ^ x[978] ^ x[998] ^ x[1019],  // [8]
        x[843] ^ x[850] ^ x[856] ^ x[860] ^ x[863] ^ x[866],  // [7]
        x[795] ^ x[800] ^ x[807] ^ x[812] ^ x[823] ^ x[832],  // [6]
        x[734] ^ x[737] ^ x[740] ^ x[761] ^ x[774] ^ x[779],  // [5]
        x[616] ^ x[620] ^ x[624] ^ x[634] ^ x[639] ^ x[714],  // [4]
        x[512] ^ x[532] ^ x[539] ^ x[542] ^ x[545] ^ x[549],  // [3]
        x[457] ^ x[461] ^ x[490] ^ x[499] ^ x[502] ^ x[505],  // [2]
        x[290] ^ x[316] ^ x[327] ^ x[397] ^ x[407] ^ x[410],  // [1]
        x[246] ^ x[251] ^ x[258] ^ x[261] ^ x[274] ^ x[277]  // [0]
    };
    assign sums_5_d = {
        x[782] ^ x[786] ^ x[821] ^ x[830] ^ x[848] ^ x[872],  // [31]
        x[666] ^ x[678] ^ x[689] ^ x[706] ^ x[717] ^ x[741],  // [30]
        x[568] ^ x[575] ^ x[608] ^ x[626] ^ x[640] ^ x[653],  // [29]
        x[467] ^ x[475] ^ x[505] ^ x[514] ^ x[518] ^ x[522],  // [28]
        x[369] ^ x[384] ^ x[413] ^ x[434] ^ x[443] ^ x[463],  // [27]
        x[225] ^ x[250] ^ x[260] ^ x[288] ^ x[308] ^ x[316],  // [26]
        x[166] ^ x[180] ^ x[192] ^ x[199] ^ x[209] ^ x[213],  // [25]
        x[63] ^ x[93] ^ x[109] ^ x[118] ^ x[139] ^ x[149],  // [24]
        x[6] ^ x[18] ^ x[38] ^ x[43] ^ x[51] ^ x[59],  // [23]
        x[958] ^ x[961] ^ x[964] ^ x[980],  // [22]
        x[880] ^ x[883] ^ x[886] ^ x[916] ^ x[933] ^ x[936],  // [21]
        x[697] ^ x[720] ^ x[753] ^ x[761] ^ x[867] ^ x[877],  // [20]
        x[590] ^ x[604] ^ x[644] ^ x[659] ^ x[673] ^ x[694],  // [19]
        x[446] ^ x[482] ^ x[549] ^ x[554] ^ x[558] ^ x[581],  // [18]
        x[377] ^ x[380] ^ x[398] ^ x[418] ^ x[422] ^ x[428],  // [17]
        x[329] ^ x[339] ^ x[351] ^ x[358] ^ x[362] ^ x[374],  // [16]
        x[185] ^ x[230] ^ x[237] ^ x[282] ^ x[298] ^ x[304],  // [15]
        x[31] ^ x[80] ^ x[83] ^ x[96] ^ x[101] ^ x[161],  // [14]
        x[937] ^ x[977] ^ x[981] ^ x[1000],  // [13]
        x[831] ^ x[873] ^ x[887] ^ x[917] ^ x[922] ^ x[927],  // [12]
        x[679] ^ x[698] ^ x[721] ^ x[742] ^ x[762] ^ x[822],  // [11]
        x[569] ^ x[591] ^ x[641] ^ x[645] ^ x[654] ^ x[660],  // [10]
        x[429] ^ x[435] ^ x[447] ^ x[476] ^ x[555] ^ x[559],  // [9]
        x[340] ^ x[352] ^ x[359] ^ x[385] ^ x[419] ^ x[423],  // [8]
        x[214] ^ x[231] ^ x[289] ^ x[299] ^ x[317] ^ x[330],  // [7]
        x[102] ^ x[110] ^ x[162] ^ x[167] ^ x[186] ^ x[193],  // [6]
        x[7] ^ x[19] ^ x[39] ^ x[44] ^ x[64] ^ x[97],  // [5]
        x[1001] ^ x[1010],  // [4]
        x[945] ^ x[946] ^ x[947] ^ x[972] ^ x[973] ^ x[1000],  // [3]
        x[845] ^ x[900] ^ x[901] ^ x[902] ^ x[912] ^ x[913],  // [2]
        x[809] ^ x[814] ^ x[815] ^ x[816] ^ x[817] ^ x[818],  // [1]
        x[783] ^ x[784] ^ x[797] ^ x[802] ^ x[803] ^ x[804]  // [0]
    };
    assign sums_6_d = {
        x[734] ^ x[758] ^ x[785] ^ x[789] ^ x[820] ^ x[826],  // [31]
        x[546] ^ x[567] ^ x[578] ^ x[607] ^ x[726] ^ x[731],  // [30]
        x[499] ^ x[508] ^ x[517] ^ x[521] ^ x[536] ^ x[539],  // [29]
        x[336] ^ x[383] ^ x[401] ^ x[404] ^ x[466] ^ x[496],  // [28]
        x[240] ^ x[255] ^ x[271] ^ x[287] ^ x[307] ^ x[324],  // [27]
        x[176] ^ x[179] ^ x[191] ^ x[198] ^ x[202] ^ x[212],  // [26]
        x[68] ^ x[92] ^ x[108] ^ x[134] ^ x[152] ^ x[165],  // [25]
        x[25] ^ x[28] ^ x[42] ^ x[50] ^ x[54] ^ x[62],  // [24]
        x[1009] ^ x[1011] ^ x[1013],  // [23]
        x[950] ^ x[972] ^ x[986] ^ x[988] ^ x[990] ^ x[992],  // [22]
        x[844] ^ x[866] ^ x[904] ^ x[915] ^ x[946] ^ x[948],  // [21]
        x[728] ^ x[752] ^ x[760] ^ x[766] ^ x[768] ^ x[817],  // [20]
        x[587] ^ x[589] ^ x[603] ^ x[670] ^ x[672] ^ x[693],  // [19]
        x[526] ^ x[533] ^ x[548] ^ x[553] ^ x[580] ^ x[585],  // [18]
        x[373] ^ x[397] ^ x[417] ^ x[427] ^ x[493] ^ x[510],  // [17]
        x[326] ^ x[328] ^ x[338] ^ x[346] ^ x[348] ^ x[350],  // [16]
        x[277] ^ x[279] ^ x[281] ^ x[297] ^ x[303] ^ x[321],  // [15]
        x[184] ^ x[218] ^ x[229] ^ x[264] ^ x[266] ^ x[268],  // [14]
        x[1] ^ x[30] ^ x[70] ^ x[79] ^ x[158] ^ x[160],  // [13]
        x[984],  // [12]
        x[932] ^ x[935] ^ x[957] ^ x[960] ^ x[963] ^ x[979],  // [11]
        x[876] ^ x[879] ^ x[882] ^ x[885] ^ x[902] ^ x[913],  // [10]
        x[719] ^ x[750] ^ x[755] ^ x[764] ^ x[837] ^ x[850],  // [9]
        x[643] ^ x[658] ^ x[668] ^ x[691] ^ x[696] ^ x[708],  // [8]
        x[524] ^ x[551] ^ x[557] ^ x[583] ^ x[610] ^ x[628],  // [7]
        x[421] ^ x[425] ^ x[445] ^ x[451] ^ x[481] ^ x[484],  // [6]
        x[357] ^ x[361] ^ x[371] ^ x[376] ^ x[379] ^ x[415],  // [5]
        x[262] ^ x[284] ^ x[301] ^ x[310] ^ x[319] ^ x[344],  // [4]
        x[141] ^ x[182] ^ x[216] ^ x[227] ^ x[236] ^ x[252],  // [3]
        x[33] ^ x[82] ^ x[85] ^ x[95] ^ x[100] ^ x[105],  // [2]
        x[976] ^ x[999],  // [1]
        x[892] ^ x[900] ^ x[911] ^ x[921] ^ x[926] ^ x[955]  // [0]
    };
    assign sums_7_d = {
        x[787] ^ x[849] ^ x[868] ^ x[878] ^ x[881] ^ x[884],  // [31]
        x[690] ^ x[695] ^ x[707] ^ x[718] ^ x[754] ^ x[783],  // [30]
        x[582] ^ x[605] ^ x[609] ^ x[627] ^ x[667] ^ x[674],  // [29]
        x[506] ^ x[515] ^ x[519] ^ x[523] ^ x[550] ^ x[576],  // [28]
        x[399] ^ x[414] ^ x[444] ^ x[464] ^ x[468] ^ x[483],  // [27]
        x[309] ^ x[363] ^ x[370] ^ x[375] ^ x[378] ^ x[381],  // [26]
        x[226] ^ x[238] ^ x[251] ^ x[261] ^ x[283] ^ x[305],  // [25]
        x[119] ^ x[140] ^ x[150] ^ x[181] ^ x[200] ^ x[210],  // [24]
        x[32] ^ x[52] ^ x[60] ^ x[81] ^ x[84] ^ x[94],  // [23]
        x[938] ^ x[978] ^ x[983] ^ x[1003],  // [22]
        x[836] ^ x[875] ^ x[889] ^ x[918] ^ x[923] ^ x[931],  // [21]
        x[685] ^ x[699] ^ x[724] ^ x[749] ^ x[763] ^ x[824],  // [20]
        x[570] ^ x[597] ^ x[642] ^ x[648] ^ x[657] ^ x[662],  // [19]
        x[430] ^ x[439] ^ x[450] ^ x[480] ^ x[556] ^ x[565],  // [18]
        x[343] ^ x[356] ^ x[360] ^ x[386] ^ x[420] ^ x[424],  // [17]
        x[215] ^ x[235] ^ x[290] ^ x[300] ^ x[318] ^ x[334],  // [16]
        x[104] ^ x[114] ^ x[163] ^ x[168] ^ x[189] ^ x[196],  // [15]
        x[8] ^ x[23] ^ x[40] ^ x[48] ^ x[66] ^ x[99],  // [14]
        x[1007] ^ x[1017],  // [13]
        x[899] ^ x[910] ^ x[944] ^ x[954] ^ x[970] ^ x[998],  // [12]
        x[806] ^ x[815] ^ x[842] ^ x[854] ^ x[864] ^ x[871],  // [11]
        x[716] ^ x[740] ^ x[773] ^ x[781] ^ x[794] ^ x[801],  // [10]
        x[639] ^ x[652] ^ x[665] ^ x[677] ^ x[688] ^ x[705],  // [9]
        x[574] ^ x[601] ^ x[614] ^ x[618] ^ x[625] ^ x[633],  // [8]
        x[474] ^ x[491] ^ x[504] ^ x[513] ^ x[531] ^ x[543],  // [7]
        x[395] ^ x[412] ^ x[433] ^ x[442] ^ x[455] ^ x[462],  // [6]
        x[259] ^ x[275] ^ x[295] ^ x[315] ^ x[368] ^ x[391],  // [5]
        x[156] ^ x[173] ^ x[208] ^ x[224] ^ x[245] ^ x[249],  // [4]
        x[89] ^ x[117] ^ x[127] ^ x[131] ^ x[138] ^ x[148],  // [3]
        x[5] ^ x[11] ^ x[17] ^ x[37] ^ x[58] ^ x[77],  // [2]
        x[925] ^ x[975],  // [1]
        x[829] ^ x[847] ^ x[857] ^ x[860] ^ x[891] ^ x[920]  // [0]
    };
    assign sums_8_d = {
        x[649] ^ x[663] ^ x[675] ^ x[686] ^ x[700] ^ x[725],  // [31]
        x[520] ^ x[566] ^ x[571] ^ x[577] ^ x[598] ^ x[606],  // [30]
        x[431] ^ x[440] ^ x[465] ^ x[469] ^ x[507] ^ x[516],  // [29]
        x[306] ^ x[335] ^ x[364] ^ x[382] ^ x[387] ^ x[400],  // [28]
        x[190] ^ x[197] ^ x[201] ^ x[211] ^ x[239] ^ x[291],  // [27]
        x[67] ^ x[115] ^ x[120] ^ x[151] ^ x[164] ^ x[169],  // [26]
        x[9] ^ x[24] ^ x[41] ^ x[49] ^ x[53] ^ x[61],  // [25]
        x[1008] ^ x[1018],  // [24]
        x[855] ^ x[858] ^ x[861] ^ x[865] ^ x[945] ^ x[971],  // [23]
        x[795] ^ x[802] ^ x[807] ^ x[816] ^ x[827] ^ x[843],  // [22]
        x[727] ^ x[732] ^ x[735] ^ x[759] ^ x[774] ^ x[790],  // [21]
        x[547] ^ x[579] ^ x[602] ^ x[615] ^ x[619] ^ x[634],  // [20]
        x[500] ^ x[509] ^ x[532] ^ x[537] ^ x[540] ^ x[544],  // [19]
        x[396] ^ x[402] ^ x[405] ^ x[456] ^ x[492] ^ x[497],  // [18]
        x[272] ^ x[276] ^ x[296] ^ x[325] ^ x[337] ^ x[392],  // [17]
        x[174] ^ x[177] ^ x[203] ^ x[241] ^ x[246] ^ x[256],  // [16]
        x[90] ^ x[128] ^ x[132] ^ x[135] ^ x[153] ^ x[157],  // [15]
        x[12] ^ x[26] ^ x[29] ^ x[55] ^ x[69] ^ x[78],  // [14]
        x[989] ^ x[991] ^ x[993] ^ x[1010] ^ x[1012] ^ x[1014],  // [13]
        x[947] ^ x[949] ^ x[951] ^ x[973] ^ x[985] ^ x[987],  // [12]
        x[838] ^ x[845] ^ x[851] ^ x[903] ^ x[905] ^ x[914],  // [11]
        x[751] ^ x[756] ^ x[765] ^ x[767] ^ x[769] ^ x[818],  // [10]
        x[629] ^ x[669] ^ x[671] ^ x[692] ^ x[709] ^ x[729],  // [9]
        x[534] ^ x[552] ^ x[584] ^ x[586] ^ x[588] ^ x[611],  // [8]
        x[426] ^ x[452] ^ x[485] ^ x[494] ^ x[525] ^ x[527],  // [7]
        x[327] ^ x[345] ^ x[347] ^ x[349] ^ x[372] ^ x[416],  // [6]
        x[280] ^ x[285] ^ x[302] ^ x[311] ^ x[320] ^ x[322],  // [5]
        x[253] ^ x[263] ^ x[265] ^ x[267] ^ x[269] ^ x[278],  // [4]
        x[142] ^ x[159] ^ x[183] ^ x[217] ^ x[219] ^ x[228],  // [3]
        x[0] ^ x[2] ^ x[34] ^ x[71] ^ x[86] ^ x[106],  // [2]
        x[962] ^ x[965],  // [1]
        x[893] ^ x[901] ^ x[912] ^ x[934] ^ x[956] ^ x[959]  // [0]
    };
    assign sums_9_d = {
        x[411] ^ x[459] ^ x[460] ^ x[461] ^ x[471] ^ x[472],  // [31]
        x[367] ^ x[389] ^ x[390] ^ x[408] ^ x[409] ^ x[410],  // [30]
        x[223] ^ x[244] ^ x[293] ^ x[294] ^ x[314] ^ x[366],  // [29]
        x[147] ^ x[171] ^ x[172] ^ x[206] ^ x[207] ^ x[222],  // [28]
        x[123] ^ x[124] ^ x[125] ^ x[126] ^ x[145] ^ x[146],  // [27]
        x[15] ^ x[16] ^ x[74] ^ x[75] ^ x[76] ^ x[122],  // [26]
        x[1016] ^ x[1020],  // [25]
        x[907] ^ x[940] ^ x[953] ^ x[967] ^ x[995] ^ x[1005],  // [24]
        x[809] ^ x[840] ^ x[853] ^ x[863] ^ x[870] ^ x[895],  // [23]
        x[737] ^ x[771] ^ x[776] ^ x[792] ^ x[797] ^ x[804],  // [22]
        x[650] ^ x[664] ^ x[676] ^ x[687] ^ x[701] ^ x[711],  // [21]
        x[599] ^ x[613] ^ x[617] ^ x[621] ^ x[631] ^ x[636],  // [20]
        x[470] ^ x[487] ^ x[502] ^ x[529] ^ x[542] ^ x[572],  // [19]
        x[394] ^ x[407] ^ x[432] ^ x[441] ^ x[454] ^ x[458],  // [18]
        x[258] ^ x[274] ^ x[292] ^ x[313] ^ x[365] ^ x[388],  // [17]
        x[155] ^ x[170] ^ x[205] ^ x[221] ^ x[243] ^ x[248],  // [16]
        x[88] ^ x[116] ^ x[121] ^ x[130] ^ x[137] ^ x[144],  // [15]
        x[4] ^ x[10] ^ x[14] ^ x[36] ^ x[57] ^ x[73],  // [14]
        x[952] ^ x[974] ^ x[994] ^ x[1015] ^ x[1019],  // [13]
        x[846] ^ x[852] ^ x[856] ^ x[859] ^ x[862] ^ x[906],  // [12]
        x[796] ^ x[803] ^ x[808] ^ x[819] ^ x[828] ^ x[839],  // [11]
        x[733] ^ x[736] ^ x[757] ^ x[770] ^ x[775] ^ x[791],  // [10]
        x[616] ^ x[620] ^ x[630] ^ x[635] ^ x[710] ^ x[730],  // [9]
        x[528] ^ x[535] ^ x[538] ^ x[541] ^ x[545] ^ x[612],  // [8]
        x[453] ^ x[457] ^ x[486] ^ x[495] ^ x[498] ^ x[501],  // [7]
        x[286] ^ x[312] ^ x[323] ^ x[393] ^ x[403] ^ x[406],  // [6]
        x[242] ^ x[247] ^ x[254] ^ x[257] ^ x[270] ^ x[273],  // [5]
        x[143] ^ x[154] ^ x[175] ^ x[178] ^ x[204] ^ x[220],  // [4]
        x[87] ^ x[91] ^ x[107] ^ x[129] ^ x[133] ^ x[136],  // [3]
        x[3] ^ x[13] ^ x[27] ^ x[35] ^ x[56] ^ x[72],  // [2]
        x[919] ^ x[924] ^ x[939] ^ x[966] ^ x[1004],  // [1]
        x[784] ^ x[788] ^ x[825] ^ x[869] ^ x[890] ^ x[894]  // [0]
    };
    assign sums_10_d = {
        x[821] ^ x[824] ^ x[827] ^ x[839] ^ x[858] ^ x[872],  // [31]
        x[700] ^ x[766] ^ x[777] ^ x[781] ^ x[793] ^ x[808],  // [30]
        x[660] ^ x[663] ^ x[670] ^ x[674] ^ x[679] ^ x[691],  // [29]
        x[602] ^ x[607] ^ x[611] ^ x[630] ^ x[640] ^ x[652],  // [28]
        x[540] ^ x[543] ^ x[563] ^ x[566] ^ x[578] ^ x[593],  // [27]
        x[414] ^ x[487] ^ x[490] ^ x[508] ^ x[513] ^ x[529],  // [26]
        x[376] ^ x[382] ^ x[393] ^ x[397] ^ x[400] ^ x[405],  // [25]
        x[319] ^ x[338] ^ x[352] ^ x[355] ^ x[363] ^ x[367],  // [24]
        x[241] ^ x[245] ^ x[272] ^ x[282] ^ x[288] ^ x[291],  // [23]
        x[187] ^ x[195] ^ x[204] ^ x[210] ^ x[214] ^ x[217],  // [22]
        x[12] ^ x[142] ^ x[145] ^ x[148] ^ x[169] ^ x[174],  // [21]
        x[956] ^ x[962] ^ x[975] ^ x[1010],  // [20]
        x[873] ^ x[896] ^ x[905] ^ x[933] ^ x[946] ^ x[950],  // [19]
        x[767] ^ x[778] ^ x[794] ^ x[799] ^ x[853] ^ x[859],  // [18]
        x[664] ^ x[671] ^ x[675] ^ x[692] ^ x[708] ^ x[740],  // [17]
        x[579] ^ x[586] ^ x[594] ^ x[603] ^ x[608] ^ x[653],  // [16]
        x[477] ^ x[491] ^ x[501] ^ x[550] ^ x[556] ^ x[567],  // [15]
        x[368] ^ x[377] ^ x[394] ^ x[401] ^ x[411] ^ x[430],  // [14]
        x[252] ^ x[277] ^ x[302] ^ x[320] ^ x[334] ^ x[364],  // [13]
        x[196] ^ x[205] ^ x[211] ^ x[222] ^ x[242] ^ x[246],  // [12]
        x[125] ^ x[149] ^ x[166] ^ x[170] ^ x[175] ^ x[180],  // [11]
        x[40] ^ x[47] ^ x[52] ^ x[69] ^ x[99] ^ x[108],  // [10]
        x[1006] ^ x[1021],  // [9]
        x[942] ^ x[943] ^ x[968] ^ x[969] ^ x[996] ^ x[997],  // [8]
        x[896] ^ x[897] ^ x[898] ^ x[908] ^ x[909] ^ x[941],  // [7]
        x[810] ^ x[811] ^ x[812] ^ x[813] ^ x[814] ^ x[841],  // [6]
        x[780] ^ x[793] ^ x[798] ^ x[799] ^ x[800] ^ x[805],  // [5]
        x[738] ^ x[739] ^ x[772] ^ x[777] ^ x[778] ^ x[779],  // [4]
        x[703] ^ x[704] ^ x[712] ^ x[713] ^ x[714] ^ x[715],  // [3]
        x[624] ^ x[632] ^ x[637] ^ x[638] ^ x[651] ^ x[702],  // [2]
        x[512] ^ x[530] ^ x[573] ^ x[600] ^ x[622] ^ x[623],  // [1]
        x[473] ^ x[488] ^ x[489] ^ x[490] ^ x[503] ^ x[511]  // [0]
    };
    assign sums_11_d = {
        x[639] ^ x[651] ^ x[659] ^ x[669] ^ x[688] ^ x[690],  // [31]
        x[601] ^ x[620] ^ x[622] ^ x[627] ^ x[629] ^ x[634],  // [30]
        x[535] ^ x[537] ^ x[539] ^ x[575] ^ x[577] ^ x[592],  // [29]
        x[512] ^ x[517] ^ x[519] ^ x[521] ^ x[523] ^ x[528],  // [28]
        x[360] ^ x[362] ^ x[439] ^ x[470] ^ x[486] ^ x[507],  // [27]
        x[259] ^ x[287] ^ x[316] ^ x[318] ^ x[324] ^ x[326],  // [26]
        x[159] ^ x[186] ^ x[194] ^ x[203] ^ x[229] ^ x[231],  // [25]
        x[2] ^ x[9] ^ x[11] ^ x[119] ^ x[141] ^ x[157],  // [24]
        x[948] ^ x[954] ^ x[964] ^ x[993] ^ x[1004] ^ x[1019],  // [23]
        x[871] ^ x[875] ^ x[898] ^ x[917] ^ x[941] ^ x[944],  // [22]
        x[810] ^ x[820] ^ x[823] ^ x[826] ^ x[857] ^ x[861],  // [21]
        x[699] ^ x[717] ^ x[742] ^ x[763] ^ x[780] ^ x[783],  // [20]
        x[632] ^ x[657] ^ x[662] ^ x[667] ^ x[673] ^ x[678],  // [19]
        x[562] ^ x[565] ^ x[573] ^ x[606] ^ x[610] ^ x[613],  // [18]
        x[437] ^ x[489] ^ x[505] ^ x[515] ^ x[542] ^ x[545],  // [17]
        x[381] ^ x[392] ^ x[396] ^ x[399] ^ x[404] ^ x[413],  // [16]
        x[337] ^ x[340] ^ x[351] ^ x[354] ^ x[366] ^ x[375],  // [15]
        x[244] ^ x[271] ^ x[281] ^ x[290] ^ x[307] ^ x[322],  // [14]
        x[173] ^ x[209] ^ x[213] ^ x[216] ^ x[224] ^ x[240],  // [13]
        x[54] ^ x[89] ^ x[102] ^ x[144] ^ x[147] ^ x[168],  // [12]
        x[974] ^ x[983] ^ x[991] ^ x[1017],  // [11]
        x[869] ^ x[895] ^ x[904] ^ x[915] ^ x[939] ^ x[961],  // [10]
        x[750] ^ x[761] ^ x[798] ^ x[818] ^ x[852] ^ x[865],  // [9]
        x[571] ^ x[585] ^ x[697] ^ x[707] ^ x[735] ^ x[739],  // [8]
        x[465] ^ x[476] ^ x[495] ^ x[500] ^ x[549] ^ x[555],  // [7]
        x[390] ^ x[410] ^ x[419] ^ x[429] ^ x[435] ^ x[458],  // [6]
        x[301] ^ x[311] ^ x[333] ^ x[344] ^ x[349] ^ x[373],  // [5]
        x[179] ^ x[221] ^ x[238] ^ x[251] ^ x[269] ^ x[276],  // [4]
        x[73] ^ x[87] ^ x[98] ^ x[107] ^ x[124] ^ x[165],  // [3]
        x[29] ^ x[39] ^ x[46] ^ x[51] ^ x[62] ^ x[68],  // [2]
        x[1002] ^ x[1009],  // [1]
        x[932] ^ x[942] ^ x[945] ^ x[949] ^ x[955] ^ x[967]  // [0]
    };
    assign sums_12_d = {
        x[582] ^ x[587] ^ x[597] ^ x[605] ^ x[609] ^ x[656],  // [31]
        x[479] ^ x[492] ^ x[504] ^ x[551] ^ x[561] ^ x[568],  // [30]
        x[370] ^ x[380] ^ x[395] ^ x[403] ^ x[412] ^ x[431],  // [29]
        x[255] ^ x[280] ^ x[306] ^ x[321] ^ x[336] ^ x[365],  // [28]
        x[199] ^ x[208] ^ x[212] ^ x[223] ^ x[243] ^ x[247],  // [27]
        x[130] ^ x[153] ^ x[167] ^ x[172] ^ x[176] ^ x[182],  // [26]
        x[42] ^ x[48] ^ x[53] ^ x[70] ^ x[101] ^ x[109],  // [25]
        x[924] ^ x[938] ^ x[973] ^ x[990] ^ x[997] ^ x[1016],  // [24]
        x[831] ^ x[851] ^ x[882] ^ x[894] ^ x[903] ^ x[914],  // [23]
        x[731] ^ x[749] ^ x[754] ^ x[772] ^ x[787] ^ x[817],  // [22]
        x[554] ^ x[590] ^ x[618] ^ x[649] ^ x[683] ^ x[722],  // [21]
        x[457] ^ x[464] ^ x[475] ^ x[484] ^ x[499] ^ x[533],  // [20]
        x[409] ^ x[418] ^ x[425] ^ x[434] ^ x[444] ^ x[453],  // [19]
        x[263] ^ x[268] ^ x[300] ^ x[332] ^ x[348] ^ x[389],  // [18]
        x[123] ^ x[136] ^ x[164] ^ x[192] ^ x[237] ^ x[250],  // [17]
        x[67] ^ x[83] ^ x[94] ^ x[106] ^ x[112] ^ x[117],  // [16]
        x[7] ^ x[25] ^ x[34] ^ x[38] ^ x[45] ^ x[58],  // [15]
        x[982] ^ x[986],  // [14]
        x[888] ^ x[909] ^ x[920] ^ x[929] ^ x[960] ^ x[979],  // [13]
        x[805] ^ x[834] ^ x[842] ^ x[864] ^ x[868] ^ x[885],  // [12]
        x[734] ^ x[738] ^ x[757] ^ x[760] ^ x[790] ^ x[797],  // [11]
        x[637] ^ x[643] ^ x[686] ^ x[696] ^ x[703] ^ x[706],  // [10]
        x[526] ^ x[548] ^ x[570] ^ x[584] ^ x[599] ^ x[625],  // [9]
        x[343] ^ x[358] ^ x[372] ^ x[428] ^ x[468] ^ x[494],  // [8]
        x[227] ^ x[257] ^ x[275] ^ x[285] ^ x[310] ^ x[314],  // [7]
        x[139] ^ x[155] ^ x[178] ^ x[184] ^ x[201] ^ x[220],  // [6]
        x[61] ^ x[72] ^ x[76] ^ x[86] ^ x[97] ^ x[132],  // [5]
        x[0] ^ x[15] ^ x[18] ^ x[21] ^ x[28] ^ x[50],  // [4]
        x[1006] ^ x[1008] ^ x[1021],  // [3]
        x[877] ^ x[926] ^ x[931] ^ x[966] ^ x[999] ^ x[1001],  // [2]
        x[792] ^ x[807] ^ x[812] ^ x[836] ^ x[838] ^ x[844],  // [1]
        x[724] ^ x[726] ^ x[744] ^ x[765] ^ x[774] ^ x[776]  // [0]
    };
    assign sums_13_d = {
        x[193] ^ x[202] ^ x[228] ^ x[258] ^ x[264] ^ x[286],  // [31]
        x[118] ^ x[133] ^ x[137] ^ x[140] ^ x[156] ^ x[185],  // [30]
        x[35] ^ x[59] ^ x[77] ^ x[84] ^ x[95] ^ x[113],  // [29]
        x[1] ^ x[8] ^ x[16] ^ x[19] ^ x[22] ^ x[26],  // [28]
        x[1020],  // [27]
        x[927] ^ x[965] ^ x[994] ^ x[1000] ^ x[1005] ^ x[1007],  // [26]
        x[845] ^ x[862] ^ x[876] ^ x[878] ^ x[899] ^ x[918],  // [25]
        x[764] ^ x[775] ^ x[784] ^ x[811] ^ x[813] ^ x[837],  // [24]
        x[689] ^ x[718] ^ x[725] ^ x[727] ^ x[743] ^ x[745],  // [23]
        x[623] ^ x[628] ^ x[633] ^ x[635] ^ x[658] ^ x[668],  // [22]
        x[538] ^ x[546] ^ x[574] ^ x[576] ^ x[614] ^ x[621],  // [21]
        x[516] ^ x[518] ^ x[520] ^ x[522] ^ x[524] ^ x[536],  // [20]
        x[361] ^ x[438] ^ x[440] ^ x[471] ^ x[506] ^ x[511],  // [19]
        x[308] ^ x[317] ^ x[323] ^ x[325] ^ x[327] ^ x[341],  // [18]
        x[158] ^ x[160] ^ x[225] ^ x[230] ^ x[232] ^ x[260],  // [17]
        x[3] ^ x[10] ^ x[55] ^ x[90] ^ x[103] ^ x[120],  // [16]
        x[1003] ^ x[1018],  // [15]
        x[916] ^ x[940] ^ x[943] ^ x[968] ^ x[984] ^ x[992],  // [14]
        x[822] ^ x[825] ^ x[828] ^ x[840] ^ x[866] ^ x[870],  // [13]
        x[736] ^ x[751] ^ x[762] ^ x[782] ^ x[809] ^ x[819],  // [12]
        x[631] ^ x[641] ^ x[661] ^ x[680] ^ x[698] ^ x[701],  // [11]
        x[530] ^ x[541] ^ x[544] ^ x[564] ^ x[572] ^ x[612],  // [10]
        x[459] ^ x[466] ^ x[488] ^ x[496] ^ x[509] ^ x[514],  // [9]
        x[391] ^ x[398] ^ x[406] ^ x[415] ^ x[420] ^ x[436],  // [8]
        x[345] ^ x[350] ^ x[353] ^ x[356] ^ x[374] ^ x[383],  // [7]
        x[273] ^ x[283] ^ x[289] ^ x[292] ^ x[312] ^ x[339],  // [6]
        x[146] ^ x[188] ^ x[215] ^ x[218] ^ x[239] ^ x[270],  // [5]
        x[13] ^ x[30] ^ x[63] ^ x[74] ^ x[88] ^ x[143],  // [4]
        x[958] ^ x[963] ^ x[977] ^ x[1011],  // [3]
        x[874] ^ x[897] ^ x[907] ^ x[934] ^ x[947] ^ x[953],  // [2]
        x[768] ^ x[779] ^ x[795] ^ x[803] ^ x[856] ^ x[860],  // [1]
        x[666] ^ x[672] ^ x[677] ^ x[694] ^ x[716] ^ x[741]  // [0]
    };
    assign sums_14_d = {
        x[262] ^ x[266] ^ x[294] ^ x[329] ^ x[347] ^ x[385],  // [31]
        x[122] ^ x[135] ^ x[162] ^ x[190] ^ x[234] ^ x[249],  // [30]
        x[65] ^ x[79] ^ x[92] ^ x[105] ^ x[111] ^ x[115],  // [29]
        x[5] ^ x[24] ^ x[32] ^ x[37] ^ x[44] ^ x[57],  // [28]
        x[988] ^ x[995],  // [27]
        x[900] ^ x[911] ^ x[919] ^ x[922] ^ x[928] ^ x[981],  // [26]
        x[846] ^ x[863] ^ x[879] ^ x[884] ^ x[887] ^ x[890],  // [25]
        x[756] ^ x[759] ^ x[785] ^ x[789] ^ x[814] ^ x[833],  // [24]
        x[685] ^ x[705] ^ x[719] ^ x[728] ^ x[733] ^ x[746],  // [23]
        x[525] ^ x[547] ^ x[615] ^ x[624] ^ x[636] ^ x[645],  // [22]
        x[342] ^ x[427] ^ x[441] ^ x[446] ^ x[455] ^ x[472],  // [21]
        x[226] ^ x[233] ^ x[261] ^ x[265] ^ x[309] ^ x[328],  // [20]
        x[104] ^ x[114] ^ x[121] ^ x[134] ^ x[138] ^ x[161],  // [19]
        x[56] ^ x[60] ^ x[78] ^ x[85] ^ x[91] ^ x[96],  // [18]
        x[4] ^ x[17] ^ x[20] ^ x[23] ^ x[27] ^ x[36],  // [17]
        x[935] ^ x[959] ^ x[969] ^ x[978] ^ x[985] ^ x[1012],  // [16]
        x[796] ^ x[804] ^ x[829] ^ x[841] ^ x[867] ^ x[908],  // [15]
        x[681] ^ x[695] ^ x[702] ^ x[737] ^ x[752] ^ x[769],  // [14]
        x[552] ^ x[569] ^ x[583] ^ x[588] ^ x[598] ^ x[642],  // [13]
        x[467] ^ x[480] ^ x[493] ^ x[497] ^ x[510] ^ x[531],  // [12]
        x[384] ^ x[407] ^ x[416] ^ x[421] ^ x[432] ^ x[460],  // [11]
        x[284] ^ x[293] ^ x[313] ^ x[346] ^ x[357] ^ x[371],  // [10]
        x[189] ^ x[200] ^ x[219] ^ x[248] ^ x[256] ^ x[274],  // [9]
        x[75] ^ x[110] ^ x[131] ^ x[154] ^ x[177] ^ x[183],  // [8]
        x[14] ^ x[31] ^ x[43] ^ x[49] ^ x[64] ^ x[71],  // [7]
        x[930] ^ x[980] ^ x[987] ^ x[998],  // [6]
        x[883] ^ x[886] ^ x[889] ^ x[910] ^ x[921] ^ x[925],  // [5]
        x[788] ^ x[791] ^ x[806] ^ x[832] ^ x[835] ^ x[843],  // [4]
        x[704] ^ x[723] ^ x[732] ^ x[755] ^ x[758] ^ x[773],  // [3]
        x[626] ^ x[638] ^ x[644] ^ x[650] ^ x[684] ^ x[687],  // [2]
        x[485] ^ x[527] ^ x[534] ^ x[591] ^ x[600] ^ x[619],  // [1]
        x[315] ^ x[359] ^ x[426] ^ x[445] ^ x[454] ^ x[469]  // [0]
    };
    assign sums_15_d = {
        x[372] ^ x[378] ^ x[389] ^ x[393] ^ x[396] ^ x[401],  // [31]
        x[315] ^ x[334] ^ x[348] ^ x[351] ^ x[359] ^ x[363],  // [30]
        x[237] ^ x[241] ^ x[268] ^ x[278] ^ x[284] ^ x[287],  // [29]
        x[183] ^ x[191] ^ x[200] ^ x[206] ^ x[210] ^ x[213],  // [28]
        x[8] ^ x[138] ^ x[141] ^ x[144] ^ x[165] ^ x[170],  // [27]
        x[952] ^ x[958] ^ x[971] ^ x[1006],  // [26]
        x[869] ^ x[892] ^ x[901] ^ x[929] ^ x[942] ^ x[946],  // [25]
        x[763] ^ x[774] ^ x[790] ^ x[795] ^ x[849] ^ x[855],  // [24]
        x[660] ^ x[667] ^ x[671] ^ x[688] ^ x[704] ^ x[736],  // [23]
        x[575] ^ x[582] ^ x[590] ^ x[599] ^ x[604] ^ x[649],  // [22]
        x[473] ^ x[487] ^ x[497] ^ x[546] ^ x[552] ^ x[563],  // [21]
        x[364] ^ x[373] ^ x[390] ^ x[397] ^ x[407] ^ x[426],  // [20]
        x[248] ^ x[273] ^ x[298] ^ x[316] ^ x[330] ^ x[360],  // [19]
        x[192] ^ x[201] ^ x[207] ^ x[218] ^ x[238] ^ x[242],  // [18]
        x[121] ^ x[145] ^ x[162] ^ x[166] ^ x[171] ^ x[176],  // [17]
        x[36] ^ x[43] ^ x[48] ^ x[65] ^ x[95] ^ x[104],  // [16]
        x[972] ^ x[1014] ^ x[1015],  // [15]
        x[892] ^ x[893] ^ x[902] ^ x[913] ^ x[937] ^ x[971],  // [14]
        x[771] ^ x[816] ^ x[848] ^ x[849] ^ x[850] ^ x[881],  // [13]
        x[617] ^ x[647] ^ x[648] ^ x[721] ^ x[730] ^ x[748],  // [12]
        x[452] ^ x[462] ^ x[463] ^ x[474] ^ x[482] ^ x[483],  // [11]
        x[424] ^ x[443] ^ x[448] ^ x[449] ^ x[450] ^ x[451],  // [10]
        x[330] ^ x[331] ^ x[386] ^ x[387] ^ x[388] ^ x[423],  // [9]
        x[267] ^ x[295] ^ x[296] ^ x[297] ^ x[298] ^ x[299],  // [8]
        x[93] ^ x[116] ^ x[163] ^ x[191] ^ x[235] ^ x[236],  // [7]
        x[6] ^ x[33] ^ x[66] ^ x[80] ^ x[81] ^ x[82],  // [6]
        x[923] ^ x[936] ^ x[970] ^ x[989] ^ x[996] ^ x[1013],  // [5]
        x[830] ^ x[847] ^ x[880] ^ x[891] ^ x[901] ^ x[912],  // [4]
        x[729] ^ x[747] ^ x[753] ^ x[770] ^ x[786] ^ x[815],  // [3]
        x[553] ^ x[589] ^ x[616] ^ x[646] ^ x[682] ^ x[720],  // [2]
        x[456] ^ x[461] ^ x[473] ^ x[481] ^ x[498] ^ x[532],  // [1]
        x[408] ^ x[417] ^ x[422] ^ x[433] ^ x[442] ^ x[447]  // [0]
    };
    assign sums_16_d = {
        x[182] ^ x[190] ^ x[199] ^ x[225] ^ x[227] ^ x[255],  // [31]
        x[5] ^ x[7] ^ x[115] ^ x[137] ^ x[153] ^ x[155],  // [30]
        x[944] ^ x[950] ^ x[960] ^ x[989] ^ x[1000] ^ x[1015],  // [29]
        x[867] ^ x[871] ^ x[894] ^ x[913] ^ x[937] ^ x[940],  // [28]
        x[806] ^ x[816] ^ x[819] ^ x[822] ^ x[853] ^ x[857],  // [27]
        x[695] ^ x[713] ^ x[738] ^ x[759] ^ x[776] ^ x[779],  // [26]
        x[628] ^ x[653] ^ x[658] ^ x[663] ^ x[669] ^ x[674],  // [25]
        x[558] ^ x[561] ^ x[569] ^ x[602] ^ x[606] ^ x[609],  // [24]
        x[433] ^ x[485] ^ x[501] ^ x[511] ^ x[538] ^ x[541],  // [23]
        x[377] ^ x[388] ^ x[392] ^ x[395] ^ x[400] ^ x[409],  // [22]
        x[333] ^ x[336] ^ x[347] ^ x[350] ^ x[362] ^ x[371],  // [21]
        x[240] ^ x[267] ^ x[277] ^ x[286] ^ x[303] ^ x[318],  // [20]
        x[169] ^ x[205] ^ x[209] ^ x[212] ^ x[220] ^ x[236],  // [19]
        x[50] ^ x[85] ^ x[98] ^ x[140] ^ x[143] ^ x[164],  // [18]
        x[970] ^ x[979] ^ x[987] ^ x[1013],  // [17]
        x[865] ^ x[891] ^ x[900] ^ x[911] ^ x[935] ^ x[957],  // [16]
        x[746] ^ x[757] ^ x[794] ^ x[814] ^ x[848] ^ x[861],  // [15]
        x[567] ^ x[581] ^ x[693] ^ x[703] ^ x[731] ^ x[735],  // [14]
        x[461] ^ x[472] ^ x[491] ^ x[496] ^ x[545] ^ x[551],  // [13]
        x[386] ^ x[406] ^ x[415] ^ x[425] ^ x[431] ^ x[454],  // [12]
        x[297] ^ x[307] ^ x[329] ^ x[340] ^ x[345] ^ x[369],  // [11]
        x[175] ^ x[217] ^ x[234] ^ x[247] ^ x[265] ^ x[272],  // [10]
        x[69] ^ x[83] ^ x[94] ^ x[103] ^ x[120] ^ x[161],  // [9]
        x[25] ^ x[35] ^ x[42] ^ x[47] ^ x[58] ^ x[64],  // [8]
        x[1005] ^ x[1020],  // [7]
        x[938] ^ x[941] ^ x[945] ^ x[951] ^ x[963] ^ x[998],  // [6]
        x[820] ^ x[823] ^ x[835] ^ x[854] ^ x[868] ^ x[928],  // [5]
        x[762] ^ x[773] ^ x[777] ^ x[789] ^ x[804] ^ x[817],  // [4]
        x[659] ^ x[666] ^ x[670] ^ x[675] ^ x[687] ^ x[696],  // [3]
        x[603] ^ x[607] ^ x[626] ^ x[636] ^ x[648] ^ x[656],  // [2]
        x[539] ^ x[559] ^ x[562] ^ x[574] ^ x[589] ^ x[598],  // [1]
        x[410] ^ x[483] ^ x[486] ^ x[504] ^ x[525] ^ x[536]  // [0]
    };
    assign sums_17_d = {
        x[38] ^ x[44] ^ x[49] ^ x[66] ^ x[97] ^ x[105],  // [31]
        x[920] ^ x[934] ^ x[969] ^ x[986] ^ x[993] ^ x[1012],  // [30]
        x[827] ^ x[847] ^ x[878] ^ x[890] ^ x[899] ^ x[910],  // [29]
        x[727] ^ x[745] ^ x[750] ^ x[768] ^ x[783] ^ x[813],  // [28]
        x[550] ^ x[586] ^ x[614] ^ x[645] ^ x[679] ^ x[718],  // [27]
        x[453] ^ x[460] ^ x[471] ^ x[480] ^ x[495] ^ x[529],  // [26]
        x[405] ^ x[414] ^ x[421] ^ x[430] ^ x[440] ^ x[449],  // [25]
        x[259] ^ x[264] ^ x[296] ^ x[328] ^ x[344] ^ x[385],  // [24]
        x[119] ^ x[132] ^ x[160] ^ x[188] ^ x[233] ^ x[246],  // [23]
        x[63] ^ x[79] ^ x[90] ^ x[102] ^ x[108] ^ x[113],  // [22]
        x[3] ^ x[21] ^ x[30] ^ x[34] ^ x[41] ^ x[54],  // [21]
        x[978] ^ x[982],  // [20]
        x[884] ^ x[905] ^ x[916] ^ x[925] ^ x[956] ^ x[975],  // [19]
        x[801] ^ x[830] ^ x[838] ^ x[860] ^ x[864] ^ x[881],  // [18]
        x[730] ^ x[734] ^ x[753] ^ x[756] ^ x[786] ^ x[793],  // [17]
        x[633] ^ x[639] ^ x[682] ^ x[692] ^ x[699] ^ x[702],  // [16]
        x[522] ^ x[544] ^ x[566] ^ x[580] ^ x[595] ^ x[621],  // [15]
        x[354] ^ x[368] ^ x[424] ^ x[464] ^ x[490] ^ x[507],  // [14]
        x[253] ^ x[271] ^ x[281] ^ x[306] ^ x[310] ^ x[339],  // [13]
        x[151] ^ x[174] ^ x[180] ^ x[197] ^ x[216] ^ x[223],  // [12]
        x[68] ^ x[72] ^ x[82] ^ x[93] ^ x[128] ^ x[135],  // [11]
        x[11] ^ x[14] ^ x[17] ^ x[24] ^ x[46] ^ x[57],  // [10]
        x[1004] ^ x[1017] ^ x[1019],  // [9]
        x[922] ^ x[927] ^ x[962] ^ x[995] ^ x[997] ^ x[1002],  // [8]
        x[803] ^ x[808] ^ x[832] ^ x[834] ^ x[840] ^ x[873],  // [7]
        x[722] ^ x[740] ^ x[761] ^ x[770] ^ x[772] ^ x[788],  // [6]
        x[647] ^ x[655] ^ x[665] ^ x[684] ^ x[686] ^ x[720],  // [5]
        x[616] ^ x[618] ^ x[623] ^ x[625] ^ x[630] ^ x[635],  // [4]
        x[533] ^ x[535] ^ x[571] ^ x[573] ^ x[588] ^ x[597],  // [3]
        x[513] ^ x[515] ^ x[517] ^ x[519] ^ x[524] ^ x[531],  // [2]
        x[358] ^ x[435] ^ x[466] ^ x[482] ^ x[503] ^ x[509],  // [1]
        x[283] ^ x[312] ^ x[314] ^ x[320] ^ x[322] ^ x[356]  // [0]
    };
    assign sums_18_d = {
        x[858] ^ x[872] ^ x[874] ^ x[895] ^ x[914] ^ x[923],  // [31]
        x[771] ^ x[780] ^ x[807] ^ x[809] ^ x[833] ^ x[841],  // [30]
        x[714] ^ x[721] ^ x[723] ^ x[739] ^ x[741] ^ x[760],  // [29]
        x[624] ^ x[629] ^ x[631] ^ x[654] ^ x[664] ^ x[685],  // [28]
        x[542] ^ x[570] ^ x[572] ^ x[610] ^ x[617] ^ x[619],  // [27]
        x[514] ^ x[516] ^ x[518] ^ x[520] ^ x[532] ^ x[534],  // [26]
        x[434] ^ x[436] ^ x[467] ^ x[502] ^ x[510] ^ x[512],  // [25]
        x[313] ^ x[319] ^ x[321] ^ x[323] ^ x[337] ^ x[357],  // [24]
        x[156] ^ x[221] ^ x[226] ^ x[228] ^ x[256] ^ x[304],  // [23]
        x[6] ^ x[51] ^ x[86] ^ x[99] ^ x[116] ^ x[154],  // [22]
        x[1014] ^ x[1021],  // [21]
        x[936] ^ x[939] ^ x[964] ^ x[980] ^ x[988] ^ x[999],  // [20]
        x[821] ^ x[824] ^ x[836] ^ x[862] ^ x[866] ^ x[912],  // [19]
        x[747] ^ x[758] ^ x[778] ^ x[805] ^ x[815] ^ x[818],  // [18]
        x[637] ^ x[657] ^ x[676] ^ x[694] ^ x[697] ^ x[732],  // [17]
        x[537] ^ x[540] ^ x[560] ^ x[568] ^ x[608] ^ x[627],  // [16]
        x[455] ^ x[462] ^ x[484] ^ x[492] ^ x[505] ^ x[526],  // [15]
        x[387] ^ x[394] ^ x[402] ^ x[411] ^ x[416] ^ x[432],  // [14]
        x[341] ^ x[346] ^ x[349] ^ x[352] ^ x[370] ^ x[379],  // [13]
        x[269] ^ x[279] ^ x[285] ^ x[288] ^ x[308] ^ x[335],  // [12]
        x[142] ^ x[184] ^ x[211] ^ x[214] ^ x[235] ^ x[266],  // [11]
        x[9] ^ x[26] ^ x[59] ^ x[70] ^ x[84] ^ x[139],  // [10]
        x[954] ^ x[959] ^ x[973] ^ x[1007],  // [9]
        x[870] ^ x[893] ^ x[903] ^ x[930] ^ x[943] ^ x[949],  // [8]
        x[764] ^ x[775] ^ x[791] ^ x[799] ^ x[852] ^ x[856],  // [7]
        x[662] ^ x[668] ^ x[673] ^ x[690] ^ x[712] ^ x[737],  // [6]
        x[578] ^ x[583] ^ x[593] ^ x[601] ^ x[605] ^ x[652],  // [5]
        x[475] ^ x[488] ^ x[500] ^ x[547] ^ x[557] ^ x[564],  // [4]
        x[366] ^ x[376] ^ x[391] ^ x[399] ^ x[408] ^ x[427],  // [3]
        x[251] ^ x[276] ^ x[302] ^ x[317] ^ x[332] ^ x[361],  // [2]
        x[195] ^ x[204] ^ x[208] ^ x[219] ^ x[239] ^ x[243],  // [1]
        x[126] ^ x[149] ^ x[163] ^ x[168] ^ x[172] ^ x[178]  // [0]
    };
    assign sums_19_d = {
        x[842] ^ x[859] ^ x[875] ^ x[880] ^ x[883] ^ x[886],  // [31]
        x[752] ^ x[755] ^ x[781] ^ x[785] ^ x[810] ^ x[829],  // [30]
        x[681] ^ x[701] ^ x[715] ^ x[724] ^ x[729] ^ x[742],  // [29]
        x[521] ^ x[543] ^ x[611] ^ x[620] ^ x[632] ^ x[641],  // [28]
        x[338] ^ x[423] ^ x[437] ^ x[442] ^ x[451] ^ x[468],  // [27]
        x[222] ^ x[229] ^ x[257] ^ x[261] ^ x[305] ^ x[324],  // [26]
        x[100] ^ x[110] ^ x[117] ^ x[130] ^ x[134] ^ x[157],  // [25]
        x[52] ^ x[56] ^ x[74] ^ x[81] ^ x[87] ^ x[92],  // [24]
        x[0] ^ x[13] ^ x[16] ^ x[19] ^ x[23] ^ x[32],  // [23]
        x[931] ^ x[955] ^ x[965] ^ x[974] ^ x[981] ^ x[1008],  // [22]
        x[792] ^ x[800] ^ x[825] ^ x[837] ^ x[863] ^ x[904],  // [21]
        x[677] ^ x[691] ^ x[698] ^ x[733] ^ x[748] ^ x[765],  // [20]
        x[548] ^ x[565] ^ x[579] ^ x[584] ^ x[594] ^ x[638],  // [19]
        x[463] ^ x[476] ^ x[489] ^ x[493] ^ x[506] ^ x[527],  // [18]
        x[380] ^ x[403] ^ x[412] ^ x[417] ^ x[428] ^ x[456],  // [17]
        x[280] ^ x[289] ^ x[309] ^ x[342] ^ x[353] ^ x[367],  // [16]
        x[185] ^ x[196] ^ x[215] ^ x[244] ^ x[252] ^ x[270],  // [15]
        x[71] ^ x[106] ^ x[127] ^ x[150] ^ x[173] ^ x[179],  // [14]
        x[10] ^ x[27] ^ x[39] ^ x[45] ^ x[60] ^ x[67],  // [13]
        x[926] ^ x[976] ^ x[983] ^ x[994],  // [12]
        x[879] ^ x[882] ^ x[885] ^ x[906] ^ x[917] ^ x[921],  // [11]
        x[784] ^ x[787] ^ x[802] ^ x[828] ^ x[831] ^ x[839],  // [10]
        x[700] ^ x[719] ^ x[728] ^ x[751] ^ x[754] ^ x[769],  // [9]
        x[622] ^ x[634] ^ x[640] ^ x[646] ^ x[680] ^ x[683],  // [8]
        x[508] ^ x[523] ^ x[530] ^ x[587] ^ x[596] ^ x[615],  // [7]
        x[355] ^ x[422] ^ x[441] ^ x[450] ^ x[465] ^ x[481],  // [6]
        x[198] ^ x[224] ^ x[254] ^ x[260] ^ x[282] ^ x[311],  // [5]
        x[129] ^ x[133] ^ x[136] ^ x[152] ^ x[181] ^ x[189],  // [4]
        x[55] ^ x[73] ^ x[80] ^ x[91] ^ x[109] ^ x[114],  // [3]
        x[4] ^ x[12] ^ x[15] ^ x[18] ^ x[22] ^ x[31],  // [2]
        x[1018],  // [1]
        x[961] ^ x[990] ^ x[996] ^ x[1001] ^ x[1003] ^ x[1016]  // [0]
    };
    assign sums_20_d = {
        x[968] ^ x[1010] ^ x[1011],  // [21]
        x[888] ^ x[889] ^ x[898] ^ x[909] ^ x[933] ^ x[967],  // [20]
        x[767] ^ x[812] ^ x[844] ^ x[845] ^ x[846] ^ x[877],  // [19]
        x[613] ^ x[643] ^ x[644] ^ x[717] ^ x[726] ^ x[744],  // [18]
        x[448] ^ x[458] ^ x[459] ^ x[470] ^ x[478] ^ x[479],  // [17]
        x[420] ^ x[439] ^ x[444] ^ x[445] ^ x[446] ^ x[447],  // [16]
        x[326] ^ x[327] ^ x[382] ^ x[383] ^ x[384] ^ x[419],  // [15]
        x[263] ^ x[291] ^ x[292] ^ x[293] ^ x[294] ^ x[295],  // [14]
        x[89] ^ x[112] ^ x[159] ^ x[187] ^ x[231] ^ x[232],  // [13]
        x[2] ^ x[29] ^ x[62] ^ x[76] ^ x[77] ^ x[78],  // [12]
        x[919] ^ x[932] ^ x[966] ^ x[985] ^ x[992] ^ x[1009],  // [11]
        x[826] ^ x[843] ^ x[876] ^ x[887] ^ x[897] ^ x[908],  // [10]
        x[725] ^ x[743] ^ x[749] ^ x[766] ^ x[782] ^ x[811],  // [9]
        x[549] ^ x[585] ^ x[612] ^ x[642] ^ x[678] ^ x[716],  // [8]
        x[452] ^ x[457] ^ x[469] ^ x[477] ^ x[494] ^ x[528],  // [7]
        x[404] ^ x[413] ^ x[418] ^ x[429] ^ x[438] ^ x[443],  // [6]
        x[258] ^ x[262] ^ x[290] ^ x[325] ^ x[343] ^ x[381],  // [5]
        x[118] ^ x[131] ^ x[158] ^ x[186] ^ x[230] ^ x[245],  // [4]
        x[61] ^ x[75] ^ x[88] ^ x[101] ^ x[107] ^ x[111],  // [3]
        x[1] ^ x[20] ^ x[28] ^ x[33] ^ x[40] ^ x[53],  // [2]
        x[984] ^ x[991],  // [1]
        x[896] ^ x[907] ^ x[915] ^ x[918] ^ x[924] ^ x[977]  // [0]
    };
    assign y = {sums_20_q, sums_19_q, sums_18_q, sums_17_q, sums_16_q, sums_15_q, sums_14_q, sums_13_q, sums_12_q,
        sums_11_q, sums_10_q, sums_9_q, sums_8_q, sums_7_q, sums_6_q, sums_5_q, sums_4_q, sums_3_q, sums_2_q, sums_1_q,
        sums_0_q};

    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_0 (.aclk(aclk), .d(sums_0_d), .q(sums_0_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_1 (.aclk(aclk), .d(sums_1_d), .q(sums_1_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_2 (.aclk(aclk), .d(sums_2_d), .q(sums_2_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_3 (.aclk(aclk), .d(sums_3_d), .q(sums_3_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_4 (.aclk(aclk), .d(sums_4_d), .q(sums_4_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_5 (.aclk(aclk), .d(sums_5_d), .q(sums_5_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_6 (.aclk(aclk), .d(sums_6_d), .q(sums_6_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_7 (.aclk(aclk), .d(sums_7_d), .q(sums_7_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_8 (.aclk(aclk), .d(sums_8_d), .q(sums_8_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_9 (.aclk(aclk), .d(sums_9_d), .q(sums_9_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_10 (.aclk(aclk), .d(sums_10_d), .q(sums_10_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_11 (.aclk(aclk), .d(sums_11_d), .q(sums_11_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_12 (.aclk(aclk), .d(sums_12_d), .q(sums_12_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_13 (.aclk(aclk), .d(sums_13_d), .q(sums_13_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_14 (.aclk(aclk), .d(sums_14_d), .q(sums_14_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_15 (.aclk(aclk), .d(sums_15_d), .q(sums_15_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_16 (.aclk(aclk), .d(sums_16_d), .q(sums_16_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_17 (.aclk(aclk), .d(sums_17_d), .q(sums_17_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_18 (.aclk(aclk), .d(sums_18_d), .q(sums_18_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_19 (.aclk(aclk), .d(sums_19_d), .q(sums_19_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(22)) u_sums_20 (.aclk(aclk), .d(sums_20_d), .q(sums_20_q));
endmodule

// One pipeline stage of an XOR tree. Each register bit is the XOR of up to six input bits.
module spacelink_tm_ldpc_encoder_parity_tree_level_2_sums (
    input wire aclk,
    // The output of the previous stage, or the tree's input for the first stage.
    input wire [661:0] x,
    // The XOR sums, one cycle after `x`.
    output wire [123:0] y
);
    // A register with up to 32 of the XOR sums.
    wire [31:0] sums_0_d;
    wire [31:0] sums_0_q;
    wire [31:0] sums_1_d;
    wire [31:0] sums_1_q;
    wire [31:0] sums_2_d;
    wire [31:0] sums_2_q;
    wire [27:0] sums_3_d;
    wire [27:0] sums_3_q;

    assign sums_0_d = {
        x[165] ^ x[166] ^ x[167] ^ x[168] ^ x[169] ^ x[170],  // [31]
        x[161] ^ x[162] ^ x[163] ^ x[164],  // [30]
        x[155] ^ x[156] ^ x[157] ^ x[158] ^ x[159] ^ x[160],  // [29]
        x[149] ^ x[150] ^ x[151] ^ x[152] ^ x[153] ^ x[154],  // [28]
        x[143] ^ x[144] ^ x[145] ^ x[146] ^ x[147] ^ x[148],  // [27]
        x[137] ^ x[138] ^ x[139] ^ x[140] ^ x[141] ^ x[142],  // [26]
        x[131] ^ x[132] ^ x[133] ^ x[134] ^ x[135] ^ x[136],  // [25]
        x[125] ^ x[126] ^ x[127] ^ x[128] ^ x[129] ^ x[130],  // [24]
        x[122] ^ x[123] ^ x[124],  // [23]
        x[116] ^ x[117] ^ x[118] ^ x[119] ^ x[120] ^ x[121],  // [22]
        x[111] ^ x[112] ^ x[113] ^ x[114] ^ x[115],  // [21]
        x[105] ^ x[106] ^ x[107] ^ x[108] ^ x[109] ^ x[110],  // [20]
        x[99] ^ x[100] ^ x[101] ^ x[102] ^ x[103] ^ x[104],  // [19]
        x[93] ^ x[94] ^ x[95] ^ x[96] ^ x[97] ^ x[98],  // [18]
        x[88] ^ x[89] ^ x[90] ^ x[91] ^ x[92],  // [17]
        x[82] ^ x[83] ^ x[84] ^ x[85] ^ x[86] ^ x[87],  // [16]
        x[79] ^ x[80] ^ x[81],  // [15]
        x[73] ^ x[74] ^ x[75] ^ x[76] ^ x[77] ^ x[78],  // [14]
        x[67] ^ x[68] ^ x[69] ^ x[70] ^ x[71] ^ x[72],  // [13]
        x[61] ^ x[62] ^ x[63] ^ x[64] ^ x[65] ^ x[66],  // [12]
        x[57] ^ x[58] ^ x[59] ^ x[60],  // [11]
        x[51] ^ x[52] ^ x[53] ^ x[54] ^ x[55] ^ x[56],  // [10]
        x[46] ^ x[47] ^ x[48] ^ x[49] ^ x[50],  // [9]
        x[40] ^ x[41] ^ x[42] ^ x[43] ^ x[44] ^ x[45],  // [8]
        x[35] ^ x[36] ^ x[37] ^ x[38] ^ x[39],  // [7]
        x[29] ^ x[30] ^ x[31] ^ x[32] ^ x[33] ^ x[34],  // [6]
        x[24] ^ x[25] ^ x[26] ^ x[27] ^ x[28],  // [5]
        x[18] ^ x[19] ^ x[20] ^ x[21] ^ x[22] ^ x[23],  // [4]
        x[15] ^ x[16] ^ x[17],  // [3]
        x[9] ^ x[10] ^ x[11] ^ x[12] ^ x[13] ^ x[14],  // [2]
        x[6] ^ x[7] ^ x[8],  // [1]
        x[0] ^ x[1] ^ x[2] ^ x[3] ^ x[4] ^ x[5]  // [0]
    };
    assign sums_1_d = {
        x[336] ^ x[337] ^ x[338] ^ x[339] ^ x[340],  // [31]
        x[330] ^ x[331] ^ x[332] ^ x[333] ^ x[334] ^ x[335],  // [30]
        x[326] ^ x[327] ^ x[328] ^ x[329],  // [29]
        x[320] ^ x[321] ^ x[322] ^ x[323] ^ x[324] ^ x[325],  // [28]
        x[314] ^ x[315] ^ x[316] ^ x[317] ^ x[318] ^ x[319],  // [27]
        x[308] ^ x[309] ^ x[310] ^ x[311] ^ x[312] ^ x[313],  // [26]
        x[302] ^ x[303] ^ x[304] ^ x[305] ^ x[306] ^ x[307],  // [25]
        x[296] ^ x[297] ^ x[298] ^ x[299] ^ x[300] ^ x[301],  // [24]
        x[290] ^ x[291] ^ x[292] ^ x[293] ^ x[294] ^ x[295],  // [23]
        x[287] ^ x[288] ^ x[289],  // [22]
        x[281] ^ x[282] ^ x[283] ^ x[284] ^ x[285] ^ x[286],  // [21]
        x[276] ^ x[277] ^ x[278] ^ x[279] ^ x[280],  // [20]
        x[270] ^ x[271] ^ x[272] ^ x[273] ^ x[274] ^ x[275],  // [19]
        x[264] ^ x[265] ^ x[266] ^ x[267] ^ x[268] ^ x[269],  // [18]
        x[258] ^ x[259] ^ x[260] ^ x[261] ^ x[262] ^ x[263],  // [17]
        x[253] ^ x[254] ^ x[255] ^ x[256] ^ x[257],  // [16]
        x[247] ^ x[248] ^ x[249] ^ x[250] ^ x[251] ^ x[252],  // [15]
        x[244] ^ x[245] ^ x[246],  // [14]
        x[238] ^ x[239] ^ x[240] ^ x[241] ^ x[242] ^ x[243],  // [13]
        x[232] ^ x[233] ^ x[234] ^ x[235] ^ x[236] ^ x[237],  // [12]
        x[226] ^ x[227] ^ x[228] ^ x[229] ^ x[230] ^ x[231],  // [11]
        x[222] ^ x[223] ^ x[224] ^ x[225],  // [10]
        x[216] ^ x[217] ^ x[218] ^ x[219] ^ x[220] ^ x[221],  // [9]
        x[211] ^ x[212] ^ x[213] ^ x[214] ^ x[215],  // [8]
        x[205] ^ x[206] ^ x[207] ^ x[208] ^ x[209] ^ x[210],  // [7]
        x[200] ^ x[201] ^ x[202] ^ x[203] ^ x[204],  // [6]
        x[194] ^ x[195] ^ x[196] ^ x[197] ^ x[198] ^ x[199],  // [5]
        x[189] ^ x[190] ^ x[191] ^ x[192] ^ x[193],  // [4]
        x[183] ^ x[184] ^ x[185] ^ x[186] ^ x[187] ^ x[188],  // [3]
        x[180] ^ x[181] ^ x[182],  // [2]
        x[174] ^ x[175] ^ x[176] ^ x[177] ^ x[178] ^ x[179],  // [1]
        x[171] ^ x[172] ^ x[173]  // [0]
    };
    assign sums_2_d = {
        x[507] ^ x[508] ^ x[509] ^ x[510] ^ x[511] ^ x[512],  // [31]
        x[502] ^ x[503] ^ x[504] ^ x[505] ^ x[506],  // [30]
        x[496] ^ x[497] ^ x[498] ^ x[499] ^ x[500] ^ x[501],  // [29]
        x[492] ^ x[493] ^ x[494] ^ x[495],  // [28]
        x[486] ^ x[487] ^ x[488] ^ x[489] ^ x[490] ^ x[491],  // [27]
        x[482] ^ x[483] ^ x[484] ^ x[485],  // [26]
        x[476] ^ x[477] ^ x[478] ^ x[479] ^ x[480] ^ x[481],  // [25]
        x[471] ^ x[472] ^ x[473] ^ x[474] ^ x[475],  // [24]
        x[465] ^ x[466] ^ x[467] ^ x[468] ^ x[469] ^ x[470],  // [23]
        x[461] ^ x[462] ^ x[463] ^ x[464],  // [22]
        x[455] ^ x[456] ^ x[457] ^ x[458] ^ x[459] ^ x[460],  // [21]
        x[450] ^ x[451] ^ x[452] ^ x[453] ^ x[454],  // [20]
        x[444] ^ x[445] ^ x[446] ^ x[447] ^ x[448] ^ x[449],  // [19]
        x[438] ^ x[439] ^ x[440] ^ x[441] ^ x[442] ^ x[443],  // [18]
        x[432] ^ x[433] ^ x[434] ^ x[435] ^ x[436] ^ x[437],  // [17]
        x[426] ^ x[427] ^ x[428] ^ x[429] ^ x[430] ^ x[431],  // [16]
        x[420] ^ x[421] ^ x[422] ^ x[423] ^ x[424] ^ x[425],  // [15]
        x[415] ^ x[416] ^ x[417] ^ x[418] ^ x[419],  // [14]
        x[409] ^ x[410] ^ x[411] ^ x[412] ^ x[413] ^ x[414],  // [13]
        x[405] ^ x[406] ^ x[407] ^ x[408],  // [12]
        x[399] ^ x[400] ^ x[401] ^ x[402] ^ x[403] ^ x[404],  // [11]
        x[394] ^ x[395] ^ x[396] ^ x[397] ^ x[398],  // [10]
        x[388] ^ x[389] ^ x[390] ^ x[391] ^ x[392] ^ x[393],  // [9]
        x[382] ^ x[383] ^ x[384] ^ x[385] ^ x[386] ^ x[387],  // [8]
        x[376] ^ x[377] ^ x[378] ^ x[379] ^ x[380] ^ x[381],  // [7]
        x[370] ^ x[371] ^ x[372] ^ x[373] ^ x[374] ^ x[375],  // [6]
        x[364] ^ x[365] ^ x[366] ^ x[367] ^ x[368] ^ x[369],  // [5]
        x[360] ^ x[361] ^ x[362] ^ x[363],  // [4]
        x[354] ^ x[355] ^ x[356] ^ x[357] ^ x[358] ^ x[359],  // [3]
        x[353],  // [2]
        x[347] ^ x[348] ^ x[349] ^ x[350] ^ x[351] ^ x[352],  // [1]
        x[341] ^ x[342] ^ x[343] ^ x[344] ^ x[345] ^ x[346]  // [0]
    };
    assign sums_3_d = {
        x[658] ^ x[659] ^ x[660] ^ x[661],  // [27]
        x[652] ^ x[653] ^ x[654] ^ x[655] ^ x[656] ^ x[657],  // [26]
        x[648] ^ x[649] ^ x[650] ^ x[651],  // [25]
        x[642] ^ x[643] ^ x[644] ^ x[645] ^ x[646] ^ x[647],  // [24]
        x[637] ^ x[638] ^ x[639] ^ x[640] ^ x[641],  // [23]
        x[631] ^ x[632] ^ x[633] ^ x[634] ^ x[635] ^ x[636],  // [22]
        x[627] ^ x[628] ^ x[629] ^ x[630],  // [21]
        x[621] ^ x[622] ^ x[623] ^ x[624] ^ x[625] ^ x[626],  // [20]
        x[616] ^ x[617] ^ x[618] ^ x[619] ^ x[620],  // [19]
        x[610] ^ x[611] ^ x[612] ^ x[613] ^ x[614] ^ x[615],  // [18]
        x[604] ^ x[605] ^ x[606] ^ x[607] ^ x[608] ^ x[609],  // [17]
        x[598] ^ x[599] ^ x[600] ^ x[601] ^ x[602] ^ x[603],  // [16]
        x[592] ^ x[593] ^ x[594] ^ x[595] ^ x[596] ^ x[597],  // [15]
        x[586] ^ x[587] ^ x[588] ^ x[589] ^ x[590] ^ x[591],  // [14]
        x[581] ^ x[582] ^ x[583] ^ x[584] ^ x[585],  // [13]
        x[575] ^ x[576] ^ x[577] ^ x[578] ^ x[579] ^ x[580],  // [12]
        x[571] ^ x[572] ^ x[573] ^ x[574],  // [11]
        x[565] ^ x[566] ^ x[567] ^ x[568] ^ x[569] ^ x[570],  // [10]
        x[560] ^ x[561] ^ x[562] ^ x[563] ^ x[564],  // [9]
        x[554] ^ x[555] ^ x[556] ^ x[557] ^ x[558] ^ x[559],  // [8]
        x[548] ^ x[549] ^ x[550] ^ x[551] ^ x[552] ^ x[553],  // [7]
        x[542] ^ x[543] ^ x[544] ^ x[545] ^ x[546] ^ x[547],  // [6]
        x[536] ^ x[537] ^ x[538] ^ x[539] ^ x[540] ^ x[541],  // [5]
        x[530] ^ x[531] ^ x[532] ^ x[533] ^ x[534] ^ x[535],  // [4]
        x[526] ^ x[527] ^ x[528] ^ x[529],  // [3]
        x[520] ^ x[521] ^ x[522] ^ x[523] ^ x[524] ^ x[525],  // [2]
        x[519],  // [1]
        x[513] ^ x[514] ^ x[515] ^ x[516] ^ x[517] ^ x[518]  // [0]
    };
    assign y = {sums_3_q, sums_2_q, sums_1_q, sums_0_q};

    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_0 (.aclk(aclk), .d(sums_0_d), .q(sums_0_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_1 (.aclk(aclk), .d(sums_1_d), .q(sums_1_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_2 (.aclk(aclk), .d(sums_2_d), .q(sums_2_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(28)) u_sums_3 (.aclk(aclk), .d(sums_3_d), .q(sums_3_q));
endmodule

// One pipeline stage of an XOR tree. Each register bit is the XOR of up to six input bits.
module spacelink_tm_ldpc_encoder_parity_tree_level_3_sums (
    input wire aclk,
    // The output of the previous stage, or the tree's input for the first stage.
    input wire [123:0] x,
    // The XOR sums, one cycle after `x`.
    output wire [47:0] y
);
    // A register with up to 32 of the XOR sums.
    wire [31:0] sums_0_d;
    wire [31:0] sums_0_q;
    wire [15:0] sums_1_d;
    wire [15:0] sums_1_q;

    assign sums_0_d = {
        x[75] ^ x[76],  // [31]
        x[69] ^ x[70] ^ x[71] ^ x[72] ^ x[73] ^ x[74],  // [30]
        x[91] ^ x[92],  // [29]
        x[67] ^ x[68] ^ x[75] ^ x[76] ^ x[83] ^ x[84],  // [28]
        x[82] ^ x[89] ^ x[90],  // [27]
        x[64] ^ x[65] ^ x[66] ^ x[73] ^ x[74] ^ x[81],  // [26]
        x[87] ^ x[88],  // [25]
        x[62] ^ x[63] ^ x[71] ^ x[72] ^ x[79] ^ x[80],  // [24]
        x[59] ^ x[60] ^ x[61],  // [23]
        x[53] ^ x[54] ^ x[55] ^ x[56] ^ x[57] ^ x[58],  // [22]
        x[51] ^ x[52],  // [21]
        x[45] ^ x[46] ^ x[47] ^ x[48] ^ x[49] ^ x[50],  // [20]
        x[43] ^ x[44],  // [19]
        x[37] ^ x[38] ^ x[39] ^ x[40] ^ x[41] ^ x[42],  // [18]
        x[59] ^ x[60] ^ x[61],  // [17]
        x[35] ^ x[36] ^ x[43] ^ x[44] ^ x[51] ^ x[52],  // [16]
        x[57] ^ x[58],  // [15]
        x[33] ^ x[34] ^ x[41] ^ x[42] ^ x[49] ^ x[50],  // [14]
        x[55] ^ x[56],  // [13]
        x[31] ^ x[32] ^ x[39] ^ x[40] ^ x[47] ^ x[48],  // [12]
        x[28] ^ x[29] ^ x[30],  // [11]
        x[22] ^ x[23] ^ x[24] ^ x[25] ^ x[26] ^ x[27],  // [10]
        x[20] ^ x[21],  // [9]
        x[14] ^ x[15] ^ x[16] ^ x[17] ^ x[18] ^ x[19],  // [8]
        x[12] ^ x[13],  // [7]
        x[6] ^ x[7] ^ x[8] ^ x[9] ^ x[10] ^ x[11],  // [6]
        x[28] ^ x[29] ^ x[30],  // [5]
        x[4] ^ x[5] ^ x[12] ^ x[13] ^ x[20] ^ x[21],  // [4]
        x[26] ^ x[27],  // [3]
        x[2] ^ x[3] ^ x[10] ^ x[11] ^ x[18] ^ x[19],  // [2]
        x[24] ^ x[25],  // [1]
        x[0] ^ x[1] ^ x[8] ^ x[9] ^ x[16] ^ x[17]  // [0]
    };
    assign sums_1_d = {
        x[122] ^ x[123],  // [15]
        x[116] ^ x[117] ^ x[118] ^ x[119] ^ x[120] ^ x[121],  // [14]
        x[114] ^ x[115],  // [13]
        x[108] ^ x[109] ^ x[110] ^ x[111] ^ x[112] ^ x[113],  // [12]
        x[106] ^ x[107],  // [11]
        x[100] ^ x[101] ^ x[102] ^ x[103] ^ x[104] ^ x[105],  // [10]
        x[122] ^ x[123],  // [9]
        x[98] ^ x[99] ^ x[106] ^ x[107] ^ x[114] ^ x[115],  // [8]
        x[113] ^ x[120] ^ x[121],  // [7]
        x[95] ^ x[96] ^ x[97] ^ x[104] ^ x[105] ^ x[112],  // [6]
        x[118] ^ x[119],  // [5]
        x[93] ^ x[94] ^ x[102] ^ x[103] ^ x[110] ^ x[111],  // [4]
        x[91] ^ x[92],  // [3]
        x[85] ^ x[86] ^ x[87] ^ x[88] ^ x[89] ^ x[90],  // [2]
        x[83] ^ x[84],  // [1]
        x[77] ^ x[78] ^ x[79] ^ x[80] ^ x[81] ^ x[82]  // [0]
    };
    assign y = {sums_1_q, sums_0_q};

    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(32)) u_sums_0 (.aclk(aclk), .d(sums_0_d), .q(sums_0_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(16)) u_sums_1 (.aclk(aclk), .d(sums_1_d), .q(sums_1_q));
endmodule

// One pipeline stage of an XOR tree. Each register bit is the XOR of up to six input bits.
module spacelink_tm_ldpc_encoder_parity_tree_level_4_sums (
    input wire aclk,
    // The output of the previous stage, or the tree's input for the first stage.
    input wire [47:0] x,
    // The XOR sums, one cycle after `x`.
    output wire [15:0] y
);
    // A register with up to 32 of the XOR sums.
    wire [15:0] sums_0_d;
    wire [15:0] sums_0_q;

    assign sums_0_d = {
        x[44] ^ x[45] ^ x[46] ^ x[47],  // [15]
        x[42] ^ x[43] ^ x[46] ^ x[47],  // [14]
        x[38] ^ x[39] ^ x[40] ^ x[41],  // [13]
        x[36] ^ x[37] ^ x[40] ^ x[41],  // [12]
        x[32] ^ x[33] ^ x[34] ^ x[35],  // [11]
        x[30] ^ x[31] ^ x[34] ^ x[35],  // [10]
        x[26] ^ x[27] ^ x[28] ^ x[29],  // [9]
        x[24] ^ x[25] ^ x[28] ^ x[29],  // [8]
        x[20] ^ x[21] ^ x[22] ^ x[23],  // [7]
        x[18] ^ x[19] ^ x[22] ^ x[23],  // [6]
        x[14] ^ x[15] ^ x[16] ^ x[17],  // [5]
        x[12] ^ x[13] ^ x[16] ^ x[17],  // [4]
        x[8] ^ x[9] ^ x[10] ^ x[11],  // [3]
        x[6] ^ x[7] ^ x[10] ^ x[11],  // [2]
        x[2] ^ x[3] ^ x[4] ^ x[5],  // [1]
        x[0] ^ x[1] ^ x[4] ^ x[5]  // [0]
    };
    assign y = sums_0_q;

    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(16)) u_sums_0 (.aclk(aclk), .d(sums_0_d), .q(sums_0_q));
endmodule

// A FIFO of up to 31 beats. `has_room` is high while the FIFO is less than half full, so the other half can take the
// beats that are still in the pipeline when the consumer stalls.
module spacelink_tm_ldpc_encoder_queue (
    input wire aclk,
    input wire aresetn,
    // High for one cycle to write a beat to the FIFO.
    input wire write,
    // The beat to write; valid while `write` is high.
    input wire [7:0] data,
    // The `tlast` of the beat to write; valid while `write` is high.
    input wire last,
    // High if the source may start another beat through its pipeline.
    output wire has_room,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The FIFO's memory. An entry has `tlast` in bit 0, and the beat in the bits above.
    wire [8:0] beats_write_data;
    wire [8:0] beats_read_data;
    // The write pointer: the address of the next beat to be written.
    reg [4:0] head_d;
    wire [4:0] head_q;
    // The address of the beat that was written last.
    reg [4:0] newest_d;
    wire [4:0] newest_q;
    // High if the memory holds a beat that has not been read.
    reg waiting_d;
    wire waiting_q;
    // The read pointer: the address of the next beat to be read.
    reg [4:0] tail_d;
    wire [4:0] tail_q;
    // High if the memory held fewer than 16 beats in the previous cycle.
    wire room_d;
    wire room_q;
    // Ports of u_out.
    wire [7:0] out_s_axis_tdata;
    wire out_s_axis_tready;
    wire out_s_axis_tlast;

    assign beats_write_data = {data, last};

    always @(*) begin
        head_d = head_q;
        newest_d = newest_q;
        if (write) begin
            head_d = head_q + 5'd1;
            newest_d = head_q;
        end
    end

    assign out_s_axis_tdata = beats_read_data[8:1];
    assign out_s_axis_tlast = beats_read_data[0];

    always @(*) begin
        waiting_d = waiting_q;
        tail_d = tail_q;
        if (waiting_q & out_s_axis_tready) begin
            tail_d = tail_q + 5'd1;
            waiting_d = tail_q != newest_q;
        end
        if (write) begin
            waiting_d = 1'b1;
        end
    end

    // After an upset, the pointers may show stored beats while `waiting` is low. The last term then admits another
    // beat, whose write sets `waiting` again.
    wire [4:0] room_difference = head_q - tail_q;
    assign room_d = ~room_difference[4] | ~waiting_q;
    assign has_room = room_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{room_difference[3:0]};

    spacelink_tm_ldpc_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_head (.aclk(aclk), .aresetn(aresetn), .d(head_d), .q(head_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_newest (.aclk(aclk), .aresetn(aresetn), .d(newest_d), .q(newest_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_tail (.aclk(aclk), .aresetn(aresetn), .d(tail_d), .q(tail_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_room (.aclk(aclk), .aresetn(aresetn), .d(room_d), .q(room_q));

    spacelink_tm_ldpc_encoder_lut_ram #(.WIDTH(9), .ADDRESS(5)) u_beats (
        .aclk(aclk),
        .write(write),
        .write_address(head_q),
        .write_data(beats_write_data),
        .read_address(tail_q),
        .read_data(beats_read_data)
    );

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
    spacelink_tm_ldpc_encoder_pipe_8bit u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(out_s_axis_tdata),
        .s_axis_tvalid(waiting_q),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(out_s_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
module spacelink_tm_ldpc_encoder_pipe_8bit (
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

    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
// accepted in the cycle in which the consumer stalls.
module spacelink_tm_ldpc_encoder_skid_8bit (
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

    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(m_axis_tdata), .q(data_q));
    spacelink_tm_ldpc_encoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(m_axis_tlast), .q(last_q));
    spacelink_tm_ldpc_encoder_register #(.WIDTH(1), .RESET(1'h1))
        u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_tm_ldpc_encoder_register #(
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
module spacelink_tm_ldpc_encoder_data_register #(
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
module spacelink_tm_ldpc_encoder_delay_line #(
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
module spacelink_tm_ldpc_encoder_lut_ram #(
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
