// spacelink_tm_framer: the tm_framer core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Puts space packets into TM or AOS frames, and makes idle frames when there are none.
// It implements CCSDS 132.0-B-3 4.1 and 4.2, and 732.0-B-4 4.1.
//
// Configuration:
//   --scid 27
//   --vcid 0
//   --frame-length 1115
//   --tm-fecf off
//   --framing tm
//   --tm-scid uplink
//   --tm-vcid 0
//   --idle-vcid 7
//   --ocf on
//   --flush-frames 2
//   --priority none
//   --tmr off
//   --scid-port off
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Puts space packets into TM or AOS frames, and makes idle frames when there are none.
//
// Sends transfer frames back to back (CCSDS 132.0-B-3 4.1, 732.0-B-4 4.1). Each is a complete frame of one of the
// virtual channels or, if no channel has one, an idle frame.
//
// A frame's first octet is the same on every channel. So the channel is not chosen until the consumer has taken that
// octet.
module spacelink_tm_framer (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s0_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // Space packets. The number in a port's name is the index of its virtual channel in `tm-vcid`.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s0_axis TDATA" *)
    input wire [7:0] s0_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s0_axis TVALID" *)
    input wire s0_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s0_axis TREADY" *)
    output wire s0_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s0_axis TLAST" *)
    input wire s0_axis_tlast,
    // The CLCW of each uplink channel, as `tc_decoder` gives them.
    input wire [31:0] clcw,
    // Transfer frames. Without link security, `tvalid` is always high from the second cycle after reset. With it,
    // `tvalid` is low for a cycle after each octet, and while the cipher works.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // One bit per virtual channel: high for one cycle when a packet is padded, truncated or dropped.
    output wire packet_error
);
    // The first two octets of this channel's frames. If the spacecraft identifier comes from pins, it is zero here.
    localparam [15:0] IDENTIFIERS_0 = 16'h01B1;
    // The first two octets of an idle frame. If the spacecraft identifier comes from pins, it is zero here.
    localparam [15:0] IDLE_IDENTIFIER = 16'h01BF;
    // The first header pointer of an idle frame.
    localparam [10:0] IDLE_POINTER = 11'h7FE;
    // The data field status of a TM frame, with a first header pointer of zero. Its flags say: no secondary header,
    // packets in order, and no segmentation.
    localparam [15:0] DATA_FIELD_STATUS = 16'h1800;
    // The index of the header's last octet.
    localparam [2:0] HEADER_LAST = 3'd5;
    // The index of the header octet after which the reading of the ring buffer begins.
    localparam [2:0] BEFORE_READING = 3'd3;
    // The primary header, with the first header pointer.
    localparam [1:0] PART_HEADER = 2'd0;
    // The data field, which holds packets, or the fill pattern in an idle frame.
    localparam [1:0] PART_DATA = 2'd1;
    // The operational control field (OCF), which carries a CLCW.
    localparam [1:0] PART_OCF = 2'd2;

    // High when the next octet is loaded into the output register.
    wire advance;
    // High if the next octet belongs to the header.
    wire in_header;
    // High if the next octet is the last of its part of the frame.
    reg part_ends;
    // The part of the frame that follows the current part.
    reg [1:0] next_part;
    // High when the header's second octet is loaded. The frame's channel is chosen in this cycle.
    wire chooses;
    // High when the header's last octet is loaded.
    wire leaves_header;
    // High if the next octet comes from the fill pattern of an idle frame.
    wire fills;
    // High when a data octet is read from the ring buffer.
    wire fetch;
    // One-hot: the channel whose frame count the current frame carries. For an idle frame, this is the idle channel.
    reg [1:0] counted;
    // The first two header octets for the candidate channel, with the version, the spacecraft identifier and the
    // virtual channel identifier.
    reg [15:0] identifier;
    // The virtual channel frame count of the current frame.
    reg [7:0] own_count;
    // The first header pointer of the current frame: the offset in octets of the first packet that begins in it.
    reg [10:0] pointer;
    // The current frame's header, with its first octet in the most significant bits.
    wire [63:0] header;
    // Ports of u_channel_0.
    wire channel_0_has_frame;
    wire [10:0] channel_0_frame_start;
    wire [10:0] channel_0_frame_pointer;
    wire channel_0_take;
    wire channel_0_is_being_read;
    wire channel_0_read;
    wire [7:0] channel_0_read_octet;
    // Ports of u_arbiter.
    wire arbiter_candidate;
    wire arbiter_chosen;
    // Ports of u_ocf.
    wire ocf_holds;
    wire [31:0] ocf_word;
    // The part of the frame that the next octet belongs to: the header, the data field, the OCF or the FECF.
    reg [1:0] part_d;
    wire [1:0] part_q;
    // The index of the next octet within the header, the OCF or the FECF.
    reg [2:0] octet_index_d;
    wire [2:0] octet_index_q;
    // Counts the octets of the data field, as they are read from the ring buffer.
    wire data_count_ending;
    // High while the data field is being read from the ring buffer. Each octet is read two octets before the output
    // register needs it.
    reg reading_d;
    wire reading_q;
    // High if an octet was read from the ring buffer when the output register was last loaded. In the data field, this
    // flag is low only for the last octet.
    reg has_read_d;
    wire has_read_q;
    // The master channel frame count, which counts the frames of all virtual channels.
    reg [7:0] master_count_d;
    wire [7:0] master_count_q;
    // A virtual channel's frame count.
    reg [7:0] count_0_d;
    wire [7:0] count_0_q;
    reg [7:0] count_1_d;
    wire [7:0] count_1_q;
    // The next read address in the chosen channel's ring buffer.
    reg [10:0] cursor_d;
    wire [10:0] cursor_q;
    // The next 32 bits of the pseudo-random fill pattern of idle frames. The earliest bit is the most significant.
    reg [31:0] fill_d;
    wire [31:0] fill_q;
    // Ports of u_next_fill.
    wire [31:0] next_fill_y;
    // The output register: the octet that is offered on `m_axis`.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // High if the octet in the output register is the last of its frame. This is `tlast`.
    reg last_d;
    wire last_q;
    // High if the output register holds an octet. This is `tvalid`.
    reg full_d;
    wire full_q;

    assign advance = ~full_q | m_axis_tready;
    assign in_header = part_q == PART_HEADER;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    always @(*) begin
        next_part = PART_HEADER;
        case (part_q)
            PART_HEADER: begin
                part_ends = (octet_index_q & HEADER_LAST) == HEADER_LAST;
                next_part = PART_DATA;
            end
            PART_DATA: begin
                part_ends = ~has_read_q;
                next_part = PART_OCF;
            end
            PART_OCF: begin
                part_ends = &octet_index_q[1:0];
            end
            default: begin
                // The only other part is the FECF, which has two octets.
                part_ends = octet_index_q[0];
            end
        endcase
    end

    assign chooses = advance & in_header & (octet_index_q == 3'd1);
    assign leaves_header = advance & in_header & ((octet_index_q & HEADER_LAST) == HEADER_LAST);
    assign fetch = advance & reading_q;

    always @(*) begin
        reading_d = reading_q;
        has_read_d = has_read_q;
        if (advance) begin
            reading_d = (reading_q & ~data_count_ending) | (in_header & (octet_index_q == BEFORE_READING));
            has_read_d = reading_q;
        end
    end

    assign channel_0_take = arbiter_chosen & leaves_header;
    assign channel_0_is_being_read = arbiter_chosen & (part_q == PART_DATA);
    assign channel_0_read = arbiter_chosen & fetch;

    always @(*) begin
        identifier = IDLE_IDENTIFIER;
        if (arbiter_candidate) begin
            identifier = IDENTIFIERS_0;
        end
    end

    always @(*) begin
        pointer = IDLE_POINTER;
        if (arbiter_chosen) begin
            pointer = channel_0_frame_pointer;
        end
    end

    always @(*) begin
        cursor_d = cursor_q;
        if (fetch) begin
            cursor_d = cursor_q + 11'd1;
        end else if (in_header & ~reading_q) begin
            cursor_d = channel_0_frame_start;
        end
    end

    always @(*) begin
        counted = 2'd2;
        if (arbiter_chosen) begin
            counted = {1'b0, arbiter_chosen};
        end
    end

    always @(*) begin
        own_count = count_0_q;
        if (counted[1]) begin
            own_count = count_1_q;
        end
    end

    always @(*) begin
        count_0_d = count_0_q;
        if (leaves_header & counted[0]) begin
            count_0_d = count_0_q + 8'd1;
        end
    end

    always @(*) begin
        count_1_d = count_1_q;
        if (leaves_header & counted[1]) begin
            count_1_d = count_1_q + 8'd1;
        end
    end

    always @(*) begin
        master_count_d = master_count_q;
        if (leaves_header) begin
            master_count_d = master_count_q + 8'd1;
        end
    end

    // The TM header: the identifier, the master and virtual channel frame counts, and the data field status.
    assign header = {identifier, master_count_q, own_count, DATA_FIELD_STATUS | {5'd0, pointer}, 16'd0};
    assign fills = ~arbiter_chosen & (part_q == PART_DATA);

    always @(*) begin
        fill_d = fill_q;
        if (advance & fills) begin
            // Only an upset could make the shift register all zeros. The last term then sets a bit, because the
            // register would otherwise stay zero.
            fill_d = next_fill_y | {31'd0, ~(|fill_q)};
        end
    end

    assign ocf_holds = part_q == PART_OCF;

    wire [63:0] octet_shifted = header << {octet_index_q, 3'd0};
    wire [31:0] octet_shifted_2 = ocf_word << {octet_index_q[1:0], 3'd0};
    always @(*) begin
        part_d = part_q;
        octet_index_d = octet_index_q;
        octet_d = octet_q;
        last_d = last_q;
        full_d = full_q;
        if (advance) begin
            full_d = 1'b1;
            last_d = part_ends & (next_part == PART_HEADER);
            octet_index_d = octet_index_q + 3'd1;
            if (part_ends) begin
                octet_index_d = 3'd0;
                part_d = next_part;
            end
            if (fills) begin
                octet_d = fill_q[31:24];
            end else if (in_header) begin
                octet_d = octet_shifted[63:56];
            end else begin
                octet_d = channel_0_read_octet;
                if (part_q == PART_OCF) begin
                    octet_d = octet_shifted_2[31:24];
                end
            end
        end
    end

    assign m_axis_tdata = octet_q;
    assign m_axis_tlast = last_q;
    assign m_axis_tvalid = full_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{octet_shifted[55:0], octet_shifted_2[23:0]};

    spacelink_tm_framer_register #(.WIDTH(2), .RESET(2'h0))
        u_part (.aclk(aclk), .aresetn(aresetn), .d(part_d), .q(part_q));
    spacelink_tm_framer_register #(.WIDTH(3), .RESET(3'h0))
        u_octet_index (.aclk(aclk), .aresetn(aresetn), .d(octet_index_d), .q(octet_index_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_reading (.aclk(aclk), .aresetn(aresetn), .d(reading_d), .q(reading_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_has_read (.aclk(aclk), .aresetn(aresetn), .d(has_read_d), .q(has_read_q));
    spacelink_tm_framer_register #(.WIDTH(8), .RESET(8'h0))
        u_master_count (.aclk(aclk), .aresetn(aresetn), .d(master_count_d), .q(master_count_q));
    spacelink_tm_framer_register #(.WIDTH(8), .RESET(8'h0))
        u_count_0 (.aclk(aclk), .aresetn(aresetn), .d(count_0_d), .q(count_0_q));
    spacelink_tm_framer_register #(.WIDTH(8), .RESET(8'h0))
        u_count_1 (.aclk(aclk), .aresetn(aresetn), .d(count_1_d), .q(count_1_q));
    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_cursor (.aclk(aclk), .aresetn(aresetn), .d(cursor_d), .q(cursor_q));
    spacelink_tm_framer_register #(.WIDTH(32), .RESET(32'hFFFFFFFF))
        u_fill (.aclk(aclk), .aresetn(aresetn), .d(fill_d), .q(fill_q));
    spacelink_tm_framer_data_register #(.WIDTH(8)) u_octet (.aclk(aclk), .d(octet_d), .q(octet_q));
    spacelink_tm_framer_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // Writes the space packets of one virtual channel end to end into a ring buffer, and divides the contents into the
    // data fields of frames (CCSDS 132.0-B-3 4.2.2). The frame that is being filled is called the open frame.
    spacelink_tm_framer_packet_channel u_channel_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s0_axis_tdata),
        .s_axis_tvalid(s0_axis_tvalid),
        .s_axis_tready(s0_axis_tready),
        .s_axis_tlast(s0_axis_tlast),
        .packet_error(packet_error),
        .frame_begins(chooses),
        .has_frame(channel_0_has_frame),
        .frame_start(channel_0_frame_start),
        .frame_pointer(channel_0_frame_pointer),
        .take(channel_0_take),
        .is_being_read(channel_0_is_being_read),
        .read(channel_0_read),
        .advance(advance),
        .cursor(cursor_q),
        .read_octet(channel_0_read_octet)
    );

    // Chooses the virtual channel of each frame, among the channels that have a complete frame waiting.
    spacelink_tm_framer_arbiter u_arbiter (
        .aclk(aclk),
        .aresetn(aresetn),
        .waiting(channel_0_has_frame),
        .chooses(chooses),
        .candidate(arbiter_candidate),
        .chosen(arbiter_chosen)
    );

    // Chooses the CLCW for each frame's operational control field (OCF), and holds it while the OCF is being sent.
    spacelink_tm_framer_ocf_source u_ocf (
        .aclk(aclk),
        .clcw(clcw),
        .holds(ocf_holds),
        .word(ocf_word)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_framer_data_count_phases u_data_count (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(fetch),
        .ending(data_count_ending)
    );

    // Advances the fill pattern of idle frames by eight bits: s[n] = s[n-1] + s[n-2] + s[n-22] + s[n-32] (CCSDS
    // 132.0-B-3 4.1.4.6). The earliest bit is the most significant.
    spacelink_tm_framer_fill_generator u_next_fill (
        .x(fill_q),
        .y(next_fill_y)
    );
endmodule

// Writes the space packets of one virtual channel end to end into a ring buffer, and divides the contents into the data
// fields of frames (CCSDS 132.0-B-3 4.2.2). The frame that is being filled is called the open frame.
//
// A packet's length field, and not `tlast`, decides where the packet ends. If `tlast` comes early, the packet is padded
// with zeros. If `tlast` comes late, the extra octets are dropped.
module spacelink_tm_framer_packet_channel (
    input wire aclk,
    input wire aresetn,
    // The input stream of space packets.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // High for one cycle when a packet is padded, truncated or dropped.
    output wire packet_error,
    // High for one cycle when the framer begins a frame of any channel.
    input wire frame_begins,
    // High while a complete frame waits to be sent.
    output wire has_frame,
    // The start address of the waiting frame in the ring buffer.
    output wire [10:0] frame_start,
    // The first header pointer of the waiting frame: the offset in octets of the first packet that begins in it.
    output wire [10:0] frame_pointer,
    // High for one cycle when the framer takes the waiting frame, and begins to read its data.
    input wire take,
    // High while the framer reads a frame of this channel. The octets from `cursor` on must not be overwritten then.
    input wire is_being_read,
    // High to read the octet at `cursor`.
    input wire read,
    // High when the framer's pipeline advances. The octet of the previous read then moves to `read_octet`.
    input wire advance,
    // The framer's read address in the ring buffer.
    input wire [10:0] cursor,
    // The octet that was read, valid once the pipeline has advanced again after the `read`.
    output wire [7:0] read_octet
);
    // The first four octets of an idle packet: APID 2047, and unsegmented (CCSDS 133.0-B-2 4.1.3).
    localparam [31:0] IDLE_HEADER = 32'h07FFC000;
    // The value of every data octet of an idle packet.
    localparam [7:0] IDLE_DATA = 8'h55;
    // The length field of an idle packet that fills a frame's whole data field.
    localparam [11:0] LONGEST_IDLE = 12'd1098;
    // The low octet of an idle packet's length field is this value minus the offset at which that octet is written.
    localparam [7:0] IDLE_LENGTH_BASE = 8'd79;
    // The first header pointer of a frame in which no packet begins.
    localparam [10:0] NO_PACKET_STARTS = 11'h7FF;
    // The number of frame times that a partly filled frame waits before an idle packet completes it.
    localparam [1:0] FLUSH_FRAMES = 2'd2;

    // The index of the block of eight octets after the block that is being written.
    wire [7:0] next_block;
    // High if the ring buffer can accept an octet.
    wire room;
    // High if the open frame has waited FLUSH_FRAMES frame times, and must be completed with an idle packet.
    wire is_due;
    // High if an idle packet must be written before the next input packet.
    wire flushes;
    // High when an input octet is transferred, unless the input is being discarded.
    wire taken;
    // High if the input octet would begin a packet, but its version field is not 0, so it is not a space packet.
    wire wrong_version;
    // High when an octet is written to the ring buffer.
    wire step;
    // High if the octet to write is its packet's last according to the length field.
    wire ends;
    // The octet to write: input data, zero padding, or part of an idle packet.
    reg [7:0] octet;
    // The ring buffer of packet octets.
    wire [7:0] ring_read_data;
    // The ring buffer's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    reg [7:0] fetched_d;
    wire [7:0] fetched_q;
    // The address at which the next octet is written.
    reg [10:0] write_pointer_d;
    wire [10:0] write_pointer_q;
    // Counts the octets written to the open frame.
    wire fill_ending;
    wire [10:0] fill_index;
    // The start address of the open frame.
    reg [10:0] base_d;
    wire [10:0] base_q;
    // High once a packet has begun in the open frame.
    wire has_first_d;
    wire has_first_q;
    // The offset in octets of the first packet that begins in the open frame. Valid while `has_first` is high.
    reg [10:0] first_d;
    wire [10:0] first_q;
    // High if the open frame holds user data, and not just the end of an idle packet.
    reg has_data_d;
    wire has_data_q;
    // The number of frames that the framer has begun since the open frame first held user data. Frames that begin while
    // a complete frame of this channel waits are not counted.
    reg [1:0] age_d;
    wire [1:0] age_q;
    // High in the cycle after the open frame's last octet was written.
    wire completed_d;
    wire completed_q;
    // High while a complete frame waits to be sent.
    wire waiting_d;
    wire waiting_q;
    // The start address of the waiting frame.
    reg [10:0] start_d;
    wire [10:0] start_q;
    // The first header pointer of the waiting frame.
    reg [10:0] pointer_d;
    wire [10:0] pointer_q;
    // High if the next block of eight octets in the ring buffer is still in use, so writing must pause.
    wire almost_full_d;
    wire almost_full_q;
    // Bit i is set once the current packet's octet i has been written.
    reg [5:0] seen_d;
    wire [5:0] seen_q;
    // During a packet's header, this register collects the length field. After the header, it is the number of the
    // packet's octets that follow the next octet.
    reg [15:0] remaining_d;
    wire [15:0] remaining_q;
    // High while zeros are written to complete a packet whose `tlast` came early.
    reg padding_d;
    wire padding_q;
    // High while the input is discarded up to its `tlast`.
    reg dropping_d;
    wire dropping_q;
    // High while an idle packet is being written.
    reg idling_d;
    wire idling_q;
    // The upper bits of the length field of an idle packet that would exactly complete the open frame. Bits 2:0 are
    // bits 10:8 of the length field. Bit 3 is the sign, which is set if even the shortest idle packet does not fit.
    reg [3:0] idle_length_d;
    wire [3:0] idle_length_q;
    // High if the octet taken in the previous cycle had a wrong packet version, or a `tlast` that disagreed with the
    // length field.
    wire error_d;
    wire error_q;

    assign next_block = write_pointer_q[10:3] + 8'd1;
    assign almost_full_d = (waiting_q & (next_block == start_q[10:3])) | (is_being_read & (next_block == cursor[10:3]));

    // Only one complete frame can wait.
    assign room = ~almost_full_q & ~(waiting_q & fill_ending);

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_due = has_data_q & ((age_q & FLUSH_FRAMES) == FLUSH_FRAMES);
    assign flushes = is_due & ~seen_q[0];
    assign s_axis_tready = dropping_q | (room & ~padding_q & ~idling_q & ~flushes);
    assign taken = s_axis_tvalid & s_axis_tready & ~dropping_q;
    assign wrong_version = ~seen_q[0] & (|s_axis_tdata[7:5]);
    assign step = (taken & ~wrong_version) | (room & (padding_q | idling_q));
    assign ends = seen_q[5] & ~(|remaining_q);
    assign error_d = taken & (wrong_version | (s_axis_tlast != ends));
    assign packet_error = error_q;

    always @(*) begin
        if (dropping_q) begin
            dropping_d = ~(s_axis_tvalid & s_axis_tlast);
        end else begin
            dropping_d = taken & ~s_axis_tlast & (wrong_version | ends);
        end
    end

    always @(*) begin
        padding_d = padding_q;
        idling_d = idling_q;
        if (step) begin
            padding_d = ~ends & (padding_q | (~idling_q & s_axis_tlast));
            idling_d = ~ends & idling_q;
        end else if (flushes) begin
            idling_d = 1'b1;
        end
    end

    wire [11:0] idle_length_difference = LONGEST_IDLE - {1'b0, fill_index};
    always @(*) begin
        idle_length_d = idle_length_q;
        if (~seen_q[0]) begin
            idle_length_d = idle_length_difference[11:8];
        end
    end

    always @(*) begin
        if (~idling_q) begin
            octet = s_axis_tdata;
            if (padding_q) begin
                octet = 8'd0;
            end
        end else if (~seen_q[0]) begin
            octet = IDLE_HEADER[31:24];
        end else if (~seen_q[1]) begin
            octet = IDLE_HEADER[23:16];
        end else if (~seen_q[2]) begin
            octet = IDLE_HEADER[15:8];
        end else if (~seen_q[3]) begin
            octet = IDLE_HEADER[7:0];
        end else if (seen_q[5]) begin
            octet = IDLE_DATA;
        end else if (idle_length_q[3]) begin
            // If even the shortest idle packet does not fit, the shortest is written anyway, with a length field of
            // zero. It continues in the next frame.
            octet = 8'd0;
        end else if (seen_q[4]) begin
            octet = IDLE_LENGTH_BASE - fill_index[7:0];
        end else begin
            octet = {5'd0, idle_length_q[2:0]};
        end
    end

    always @(*) begin
        fetched_d = fetched_q;
        if (advance) begin
            fetched_d = ring_read_data;
        end
    end

    assign read_octet = fetched_q;

    always @(*) begin
        write_pointer_d = write_pointer_q;
        has_data_d = has_data_q;
        remaining_d = remaining_q;
        if (step) begin
            write_pointer_d = write_pointer_q + 11'd1;
            has_data_d = ~fill_ending & (has_data_q | ~idling_q);
            if (seen_q[5]) begin
                remaining_d = remaining_q - 16'd1;
            end else begin
                // Shift the header through this register. Its last two octets, which are the length field, remain.
                remaining_d = {remaining_q[7:0], octet};
            end
        end
    end

    always @(*) begin
        seen_d = seen_q;
        if (step & ends) begin
            seen_d = 6'd0;
        end else if (step) begin
            seen_d = {seen_q[4:0], 1'b1};
        end
    end

    always @(*) begin
        age_d = age_q;
        if (~has_data_q) begin
            age_d = 2'd0;
        end else if (frame_begins & ~waiting_q & ~is_due) begin
            age_d = age_q + 2'd1;
        end
    end

    assign completed_d = step & fill_ending;
    assign has_first_d = (step & ~seen_q[0]) | (has_first_q & ~completed_q);

    always @(*) begin
        first_d = first_q;
        if (completed_q | ~has_first_q) begin
            first_d = fill_index;
        end
    end

    assign waiting_d = completed_q | (waiting_q & ~take);

    always @(*) begin
        base_d = base_q;
        start_d = start_q;
        pointer_d = pointer_q;
        if (completed_q) begin
            // A frame's start address is copied from the write pointer, so an upset in an address does not persist.
            start_d = base_q;
            base_d = write_pointer_q;
            pointer_d = NO_PACKET_STARTS;
            if (has_first_q) begin
                pointer_d = first_q;
            end
        end
    end

    assign has_frame = waiting_q;
    assign frame_start = start_q;
    assign frame_pointer = pointer_q;

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{idle_length_difference[7:0]};

    spacelink_tm_framer_data_register #(.WIDTH(8)) u_fetched (.aclk(aclk), .d(fetched_d), .q(fetched_q));
    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_write_pointer (.aclk(aclk), .aresetn(aresetn), .d(write_pointer_d), .q(write_pointer_q));
    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_base (.aclk(aclk), .aresetn(aresetn), .d(base_d), .q(base_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_has_first (.aclk(aclk), .aresetn(aresetn), .d(has_first_d), .q(has_first_q));
    spacelink_tm_framer_data_register #(.WIDTH(11)) u_first (.aclk(aclk), .d(first_d), .q(first_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_has_data (.aclk(aclk), .aresetn(aresetn), .d(has_data_d), .q(has_data_q));
    spacelink_tm_framer_register #(.WIDTH(2), .RESET(2'h0))
        u_age (.aclk(aclk), .aresetn(aresetn), .d(age_d), .q(age_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_completed (.aclk(aclk), .aresetn(aresetn), .d(completed_d), .q(completed_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_waiting (.aclk(aclk), .aresetn(aresetn), .d(waiting_d), .q(waiting_q));
    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_start (.aclk(aclk), .aresetn(aresetn), .d(start_d), .q(start_q));
    spacelink_tm_framer_data_register #(.WIDTH(11)) u_pointer (.aclk(aclk), .d(pointer_d), .q(pointer_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_almost_full (.aclk(aclk), .aresetn(aresetn), .d(almost_full_d), .q(almost_full_q));
    spacelink_tm_framer_register #(.WIDTH(6), .RESET(6'h0))
        u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));
    spacelink_tm_framer_data_register #(.WIDTH(16)) u_remaining (.aclk(aclk), .d(remaining_d), .q(remaining_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_idling (.aclk(aclk), .aresetn(aresetn), .d(idling_d), .q(idling_q));
    spacelink_tm_framer_data_register #(.WIDTH(4)) u_idle_length (.aclk(aclk), .d(idle_length_d), .q(idle_length_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));

    spacelink_tm_framer_block_ram #(.WIDTH(8), .ADDRESS(11)) u_ring (
        .aclk(aclk),
        .write(step),
        .write_address(write_pointer_q),
        .write_data(octet),
        .read(read),
        .read_address(cursor),
        .read_data(ring_read_data)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_tm_framer_fill_phases u_fill (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .ending(fill_ending),
        .index(fill_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_framer_fill_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [10:0] index
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1103;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        last_d = last_q;
        if (step) begin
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

    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Chooses the virtual channel of each frame, among the channels that have a complete frame waiting.
//
// The channels of the option `priority` go first, in the order of that option. The other channels are served
// round-robin. A frame of a priority channel does not change whose turn it is among the others.
module spacelink_tm_framer_arbiter (
    input wire aclk,
    input wire aresetn,
    // One bit per channel: high if the channel has a complete frame waiting.
    input wire waiting,
    // High for one cycle to make `candidate` the channel of the next frame.
    input wire chooses,
    // One-hot: the channel that `chooses` would choose in this cycle. Zero if no channel has a frame.
    output wire candidate,
    // One-hot: the channel of the current frame. Zero for an idle frame.
    output wire chosen
);
    // One-hot: the channel that was the best choice in the previous cycle. Zero if no channel had a frame.
    wire best_q;
    // One-hot: the channel of the current frame. Zero for an idle frame.
    reg current_d;
    wire current_q;

    always @(*) begin
        current_d = current_q;
        if (chooses) begin
            current_d = best_q;
        end
    end

    assign candidate = best_q;
    assign chosen = current_q;

    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_best (.aclk(aclk), .aresetn(aresetn), .d(waiting), .q(best_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_current (.aclk(aclk), .aresetn(aresetn), .d(current_d), .q(current_q));
endmodule

// Chooses the CLCW for each frame's operational control field (OCF), and holds it while the OCF is being sent.
//
// The CLCWs of the uplink's virtual channels are sent in rotation. In a core that is cross-strapped with a redundant
// partner, a CLCW of the partner follows each of the core's own, if a fresh one is available.
module spacelink_tm_framer_ocf_source (
    input wire aclk,
    // The CLCW of each uplink channel. The first channel's is in the lowest 32 bits.
    input wire [31:0] clcw,
    // High while the OCF is being sent, so that `word` must not change.
    input wire holds,
    // The CLCW to send.
    output wire [31:0] word
);
    // The CLCW to send. All its bits are sampled in the same cycle.
    reg [31:0] sampled_d;
    wire [31:0] sampled_q;

    always @(*) begin
        sampled_d = sampled_q;
        if (~holds) begin
            sampled_d = clcw;
        end
    end

    assign word = sampled_q;

    spacelink_tm_framer_data_register #(.WIDTH(32)) u_sampled (.aclk(aclk), .d(sampled_d), .q(sampled_q));
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_tm_framer_data_count_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1103;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        last_d = last_q;
        if (step) begin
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

    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Advances the fill pattern of idle frames by eight bits: s[n] = s[n-1] + s[n-2] + s[n-22] + s[n-32] (CCSDS 132.0-B-3
// 4.1.4.6). The earliest bit is the most significant.
module spacelink_tm_framer_fill_generator (
    // The input bits of the XOR network.
    input wire [31:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [31:0] y
);
    assign y = {
        x[23:0],  // [31:8]
        ^{x[31], x[21], x[1:0]},  // [7]
        ^{x[31:30], x[21:20], x[1]},  // [6]
        ^{x[30:29], x[20:19], x[0]},  // [5]
        ^{x[31], x[29:28], x[21], x[19:18], x[1:0]},  // [4]
        ^{x[31:30], x[28:27], x[21:20], x[18:17], x[1]},  // [3]
        ^{x[30:29], x[27:26], x[20:19], x[17:16], x[0]},  // [2]
        ^{x[31], x[29:28], x[26:25], x[21], x[19:18], x[16:15], x[1:0]},  // [1]
        ^{x[31:30], x[28:27], x[25:24], x[21:20], x[18:17], x[15:14], x[1]}  // [0]
    };
endmodule

// Flip-flops with a synchronous reset.
module spacelink_tm_framer_register #(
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
module spacelink_tm_framer_data_register #(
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

// A RAM with a synchronous read: read_data changes in the cycle after read is high.
module spacelink_tm_framer_block_ram #(
    parameter WIDTH = 1,
    parameter ADDRESS = 1
) (
    input wire aclk,
    input wire write,
    input wire [ADDRESS-1:0] write_address,
    input wire [WIDTH-1:0] write_data,
    input wire read,
    input wire [ADDRESS-1:0] read_address,
    output wire [WIDTH-1:0] read_data
);
    // No core uses the read data when it reads and writes the same address in the same cycle.
    (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
