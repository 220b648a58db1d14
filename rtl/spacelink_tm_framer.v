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
//   --tmr off
//
// The modules follow from the top down, and the storage comes last. All state is in those last modules; every other is
// combinational logic around them. A register x is an instance u_x, with the value x_q and the next value x_d. An upset
// is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Sends frames without a pause (CCSDS 132.0-B-3 4.1, 732.0-B-4 4.1). Each is that of the next channel which has one, or
// else an idle frame.
//
// A frame's first octet is the same on every channel. So the choice waits until the consumer has taken that.
module spacelink_tm_framer (
    // The only clock.
    input wire aclk,
    // The reset: synchronous, and active low. One clock of it is enough.
    input wire aresetn,
    // Space packets. Each channel of `tm-vcid` has such a port, numbered in that order.
    input wire [7:0] s0_axis_tdata,
    input wire s0_axis_tvalid,
    output wire s0_axis_tready,
    input wire s0_axis_tlast,
    // The CLCW of each uplink channel, as `tc_decoder` gives them.
    input wire [31:0] clcw,
    // Frames. From the second clock after reset, `tvalid` is always high.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // A bit for each channel: a pulse when a packet is padded, cut or dropped.
    output wire packet_error
);
    // The first two octets of this channel's frames.
    localparam [15:0] IDENTIFIERS_0 = 16'h01B1;
    // The first two octets of an idle frame.
    localparam [15:0] IDLE_IDENTIFIER = 16'h01BF;
    // Its first header pointer.
    localparam [10:0] IDLE_POINTER = 11'h7FE;
    // No secondary header, packets in order, and no segmentation, above the place of the pointer.
    localparam [15:0] DATA_FIELD_STATUS = 16'h1800;
    // The place of the header's last octet.
    localparam [2:0] HEADER_LAST = 3'd5;
    // The primary header, with the first header pointer.
    localparam [1:0] PART_HEADER = 2'd0;
    // The packets or the fill.
    localparam [1:0] PART_DATA = 2'd1;
    // The operational control field.
    localparam [1:0] PART_OCF = 2'd2;
    // The frame error control field.
    localparam [1:0] PART_FECF = 2'd3;

    // The next octet is made.
    wire advance;
    // It is the header's.
    wire in_header;
    // It is the last of its part.
    reg part_ends;
    // The part after that.
    reg [1:0] next_part;
    // It is the header's second, and the frame's channel is chosen.
    wire chooses;
    // It is the header's last.
    wire leaves_header;
    // It is fill.
    wire fills;
    // An octet of data is read, for the next time that one is made.
    wire fetch;
    // Those of them after the chosen one, or if there is none, all of them.
    reg eligible;
    // The channel whose count this frame has.
    reg [1:0] counted;
    // The version, the spacecraft and the virtual channel of the candidate.
    reg [15:0] identifier;
    // The frame's count.
    reg [7:0] own_count;
    // Its first header pointer.
    reg [10:0] pointer;
    // The header, with its first octet highest.
    wire [63:0] header;
    // Ports of u_channel_0.
    wire channel_0_has_frame;
    wire [10:0] channel_0_frame_start;
    wire [10:0] channel_0_frame_pointer;
    wire channel_0_take;
    wire channel_0_is_being_read;
    wire channel_0_read;
    wire [7:0] channel_0_read_octet;
    // The part that the next octet belongs to.
    reg [1:0] part_d;
    wire [1:0] part_q;
    // That octet's place in the header, the OCF or the FECF.
    reg [2:0] slot_d;
    wire [2:0] slot_q;
    // Counts the octets of data.
    wire data_count_step;
    wire data_count_ending;
    // The channel whose turn it is, if a frame begins now.
    wire candidate_d;
    wire candidate_q;
    // The channel of this frame. An idle frame has none.
    reg chosen_d;
    wire chosen_q;
    // The master channel frame count.
    reg [7:0] frames_d;
    wire [7:0] frames_q;
    // A virtual channel's frame count.
    reg [7:0] count_0_d;
    wire [7:0] count_0_q;
    reg [7:0] count_1_d;
    wire [7:0] count_1_q;
    // The next place to read in the chosen channel's ring.
    reg [10:0] cursor_d;
    wire [10:0] cursor_q;
    // The next 32 bits of the fill of idle frames, the first highest.
    reg [31:0] fill_d;
    wire [31:0] fill_q;
    // Ports of u_next_fill.
    wire [31:0] next_fill_y;
    // That CLCW. It stands still during the OCF.
    reg [31:0] report_d;
    wire [31:0] report_q;
    // The octet that is offered.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // It ends its frame.
    reg last_d;
    wire last_q;
    // There is such an octet.
    reg full_d;
    wire full_q;

    assign advance = ~full_q | m_axis_tready;
    assign in_header = part_q == PART_HEADER;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    always @(*) begin
        next_part = PART_HEADER;
        if (in_header) begin
            part_ends = (slot_q & HEADER_LAST) == HEADER_LAST;
            next_part = PART_DATA;
        end else if (part_q == PART_FECF) begin
            part_ends = slot_q[0];
        end else begin
            part_ends = &slot_q[1:0];
            if (part_q == PART_DATA) begin
                part_ends = data_count_ending;
                next_part = PART_OCF;
            end
        end
    end

    assign chooses = advance & in_header & (slot_q == 3'd1);
    assign leaves_header = advance & in_header & ((slot_q & HEADER_LAST) == HEADER_LAST);
    assign data_count_step = advance & (part_q == PART_DATA);
    assign fetch = leaves_header | (data_count_step & ~data_count_ending);
    assign channel_0_take = chosen_q & leaves_header;
    assign channel_0_is_being_read = chosen_q & (part_q == PART_DATA);
    assign channel_0_read = chosen_q & fetch;

    always @(*) begin
        identifier = IDLE_IDENTIFIER;
        if (candidate_q) begin
            identifier = IDENTIFIERS_0;
        end
    end

    always @(*) begin
        pointer = IDLE_POINTER;
        if (chosen_q) begin
            pointer = channel_0_frame_pointer;
        end
    end

    always @(*) begin
        // The turn goes to the first waiting channel after the last that had it.
        eligible = channel_0_has_frame;
        if (channel_0_has_frame & ~(chosen_q | (chosen_q - 1'b1))) begin
            eligible = channel_0_has_frame & ~(chosen_q | (chosen_q - 1'b1));
        end
    end

    assign candidate_d = eligible & ~(eligible - 1'b1);

    always @(*) begin
        chosen_d = chosen_q;
        if (chooses) begin
            chosen_d = candidate_q;
        end
    end

    always @(*) begin
        cursor_d = cursor_q;
        if (fetch) begin
            cursor_d = cursor_q + 11'd1;
        end else if (in_header) begin
            cursor_d = channel_0_frame_start;
        end
    end

    always @(*) begin
        counted = 2'd2;
        if (chosen_q) begin
            counted = {1'b0, chosen_q};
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
        frames_d = frames_q;
        if (leaves_header) begin
            frames_d = frames_q + 8'd1;
        end
    end

    // The identifier, both counts, and the data field status.
    assign header = {identifier, frames_q, own_count, DATA_FIELD_STATUS | {5'd0, pointer}, 16'd0};
    assign fills = ~chosen_q & (part_q == PART_DATA);

    always @(*) begin
        fill_d = fill_q;
        if (advance & fills) begin
            // Only an upset could make all the bits zero, and they would stay so without the last term.
            fill_d = next_fill_y | {31'd0, ~(|fill_q)};
        end
    end

    always @(*) begin
        report_d = report_q;
        if (part_q != PART_OCF) begin
            report_d = clcw;
        end
    end

    wire [63:0] octet_whole = header << {slot_q, 3'd0};
    wire [31:0] octet_whole_too = report_q << {slot_q[1:0], 3'd0};
    always @(*) begin
        part_d = part_q;
        slot_d = slot_q;
        octet_d = octet_q;
        last_d = last_q;
        full_d = full_q;
        if (advance) begin
            full_d = 1'b1;
            last_d = part_ends & (next_part == PART_HEADER);
            slot_d = slot_q + 3'd1;
            if (part_ends) begin
                slot_d = 3'd0;
                part_d = next_part;
            end
            if (fills) begin
                octet_d = fill_q[31:24];
            end else if (in_header) begin
                octet_d = octet_whole[63:56];
            end else if (part_q == PART_OCF) begin
                octet_d = octet_whole_too[31:24];
            end else begin
                octet_d = channel_0_read_octet;
            end
        end
    end

    assign m_axis_tdata = octet_q;
    assign m_axis_tlast = last_q;
    assign m_axis_tvalid = full_q;

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{octet_whole[55:0], octet_whole_too[23:0]};

    spacelink_tm_framer_register #(.WIDTH(2), .RESET(2'h0))
        u_part (.aclk(aclk), .aresetn(aresetn), .d(part_d), .q(part_q));
    spacelink_tm_framer_register #(.WIDTH(3), .RESET(3'h0))
        u_slot (.aclk(aclk), .aresetn(aresetn), .d(slot_d), .q(slot_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_candidate (.aclk(aclk), .aresetn(aresetn), .d(candidate_d), .q(candidate_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_chosen (.aclk(aclk), .aresetn(aresetn), .d(chosen_d), .q(chosen_q));
    spacelink_tm_framer_register #(.WIDTH(8), .RESET(8'h0))
        u_frames (.aclk(aclk), .aresetn(aresetn), .d(frames_d), .q(frames_q));
    spacelink_tm_framer_register #(.WIDTH(8), .RESET(8'h0))
        u_count_0 (.aclk(aclk), .aresetn(aresetn), .d(count_0_d), .q(count_0_q));
    spacelink_tm_framer_register #(.WIDTH(8), .RESET(8'h0))
        u_count_1 (.aclk(aclk), .aresetn(aresetn), .d(count_1_d), .q(count_1_q));
    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_cursor (.aclk(aclk), .aresetn(aresetn), .d(cursor_d), .q(cursor_q));
    spacelink_tm_framer_register #(.WIDTH(32), .RESET(32'hFFFFFFFF))
        u_fill (.aclk(aclk), .aresetn(aresetn), .d(fill_d), .q(fill_q));
    spacelink_tm_framer_data_register #(.WIDTH(32)) u_report (.aclk(aclk), .d(report_d), .q(report_q));
    spacelink_tm_framer_data_register #(.WIDTH(8)) u_octet (.aclk(aclk), .d(octet_d), .q(octet_q));
    spacelink_tm_framer_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // Lays the space packets of one virtual channel end to end in a ring, and cuts that into the data fields of frames
    // (CCSDS 132.0-B-3 4.2.2).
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
        .cursor(cursor_q),
        .read_octet(channel_0_read_octet)
    );

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tm_framer_data_count_phases u_data_count (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(data_count_step),
        .ending(data_count_ending)
    );

    // The fill of idle frames, eight bits on: s[n] = s[n-1] + s[n-2] + s[n-22] + s[n-32] (CCSDS 132.0-B-3 4.1.4.6). The
    // earliest bit is highest.
    spacelink_tm_framer_fill_generator u_next_fill (
        .x(fill_q),
        .y(next_fill_y)
    );
endmodule

// Lays the space packets of one virtual channel end to end in a ring, and cuts that into the data fields of frames
// (CCSDS 132.0-B-3 4.2.2).
//
// The length field decides where a packet ends. Zeros follow an early `tlast`, and what comes between the end and a
// late one is dropped.
module spacelink_tm_framer_packet_channel (
    input wire aclk,
    input wire aresetn,
    // The packets.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // High for a clock when a packet is padded, cut or dropped.
    output wire packet_error,
    // A frame of any channel begins.
    input wire frame_begins,
    // A complete frame waits.
    output wire has_frame,
    // Where that starts in the ring.
    output wire [10:0] frame_start,
    // Its first header pointer.
    output wire [10:0] frame_pointer,
    // It stops waiting, and its data is read from now on.
    input wire take,
    // The ring is in use from `cursor` on.
    input wire is_being_read,
    // Reads the octet at `cursor`.
    input wire read,
    // The place that the reading has come to.
    input wire [10:0] cursor,
    // That octet, from the next clock on.
    output wire [7:0] read_octet
);
    // The start of an idle packet: APID 2047, and unsegmented (CCSDS 133.0-B-2 4.1.3).
    localparam [31:0] IDLE_HEADER = 32'h07FFC000;
    // Each octet of its data.
    localparam [7:0] IDLE_DATA = 8'h55;
    // The length field of one that fills a whole frame.
    localparam [11:0] LONGEST_IDLE = 12'd1098;
    // The pointer of a frame in which no packet begins.
    localparam [10:0] NO_PACKET_STARTS = 11'h7FF;
    // The frame times that a part-filled frame waits.
    localparam [1:0] FLUSH_FRAMES = 2'd2;

    // The eight octets of the ring after those that are being written.
    wire [7:0] next_eight;
    // The ring can take an octet.
    wire room;
    // The open frame has waited long enough.
    wire is_due;
    // An idle packet comes before the next of the input.
    wire flushes;
    // A beat of a packet is taken.
    wire taken;
    // It begins something other than a space packet, whose version is 0.
    wire is_foreign;
    // An octet is written.
    wire step;
    // It is its packet's last.
    wire ends;
    // That octet.
    reg [7:0] octet;
    // Where the next octet goes.
    reg [10:0] written_d;
    wire [10:0] written_q;
    // Counts the octets of the open frame.
    wire fill_ending;
    wire [10:0] fill_index;
    // Where the open frame starts.
    reg [10:0] base_d;
    wire [10:0] base_q;
    // A packet begins in the open frame.
    wire has_first_d;
    wire has_first_q;
    // Where the first does.
    reg [10:0] first_d;
    wire [10:0] first_q;
    // The open frame holds more than the end of an idle packet.
    reg has_data_d;
    wire has_data_q;
    // The frames that have begun since it did, while no frame of this channel waited.
    reg [1:0] age_d;
    wire [1:0] age_q;
    // A frame's last octet was written a clock ago.
    wire completed_d;
    wire completed_q;
    // A complete frame waits.
    wire waiting_d;
    wire waiting_q;
    // Where that starts.
    reg [10:0] start_d;
    wire [10:0] start_q;
    // Its first header pointer.
    reg [10:0] pointer_d;
    wire [10:0] pointer_q;
    // The next eight octets of the ring are still needed.
    wire crowded_d;
    wire crowded_q;
    // Bit i is set once the packet's octet i has been written.
    reg [5:0] seen_d;
    wire [5:0] seen_q;
    // The length field, and then the octets of the packet that follow the next.
    reg [15:0] left_d;
    wire [15:0] left_q;
    // The packet has ended early, and zeros follow.
    reg padding_d;
    wire padding_q;
    // The input is dropped up to its `tlast`.
    reg dropping_d;
    wire dropping_q;
    // An idle packet is being written.
    reg idling_d;
    wire idling_q;
    // The length field of one that would just complete the frame. The highest bit is its sign.
    reg [11:0] idle_length_d;
    wire [11:0] idle_length_q;
    // The last beat taken was wrong.
    wire error_d;
    wire error_q;

    assign next_eight = written_q[10:3] + 8'd1;
    assign crowded_d = (waiting_q & (next_eight == start_q[10:3])) | (is_being_read & (next_eight == cursor[10:3]));

    // Only one complete frame can wait.
    assign room = ~crowded_q & ~(waiting_q & fill_ending);

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign is_due = has_data_q & ((age_q & FLUSH_FRAMES) == FLUSH_FRAMES);
    assign flushes = is_due & ~seen_q[0];
    assign s_axis_tready = dropping_q | (room & ~padding_q & ~idling_q & ~flushes);
    assign taken = s_axis_tvalid & s_axis_tready & ~dropping_q;
    assign is_foreign = ~seen_q[0] & (|s_axis_tdata[7:5]);
    assign step = (taken & ~is_foreign) | (room & (padding_q | idling_q));
    assign ends = seen_q[5] & ~(|left_q);
    assign error_d = taken & (is_foreign | (s_axis_tlast != ends));
    assign packet_error = error_q;

    always @(*) begin
        if (dropping_q) begin
            dropping_d = ~(s_axis_tvalid & s_axis_tlast);
        end else begin
            dropping_d = taken & ~s_axis_tlast & (is_foreign | ends);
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

    always @(*) begin
        idle_length_d = idle_length_q;
        if (~seen_q[0]) begin
            idle_length_d = LONGEST_IDLE - {1'b0, fill_index};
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
        end else if (idle_length_q[11]) begin
            // With no room even for the shortest idle packet, that runs on into the next frame.
            octet = 8'd0;
        end else if (seen_q[4]) begin
            octet = idle_length_q[7:0];
        end else begin
            octet = {5'd0, idle_length_q[10:8]};
        end
    end

    always @(*) begin
        written_d = written_q;
        has_data_d = has_data_q;
        seen_d = seen_q;
        left_d = left_q;
        if (step) begin
            written_d = written_q + 11'd1;
            has_data_d = ~fill_ending & (has_data_q | ~idling_q);
            seen_d = {seen_q[4:0], 1'b1};
            if (ends) begin
                seen_d = 6'd0;
            end
            if (seen_q[5]) begin
                left_d = left_q - 16'd1;
            end else begin
                // The header's last two octets stay, which are the length field.
                left_d = {left_q[7:0], octet};
            end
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
            // Each frame is read from where it was written, so an upset in an address does not last.
            start_d = base_q;
            base_d = written_q;
            pointer_d = NO_PACKET_STARTS;
            if (has_first_q) begin
                pointer_d = first_q;
            end
        end
    end

    assign has_frame = waiting_q;
    assign frame_start = start_q;
    assign frame_pointer = pointer_q;

    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_written (.aclk(aclk), .aresetn(aresetn), .d(written_d), .q(written_q));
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
        u_crowded (.aclk(aclk), .aresetn(aresetn), .d(crowded_d), .q(crowded_q));
    spacelink_tm_framer_register #(.WIDTH(6), .RESET(6'h0))
        u_seen (.aclk(aclk), .aresetn(aresetn), .d(seen_d), .q(seen_q));
    spacelink_tm_framer_data_register #(.WIDTH(16)) u_left (.aclk(aclk), .d(left_d), .q(left_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_idling (.aclk(aclk), .aresetn(aresetn), .d(idling_d), .q(idling_q));
    spacelink_tm_framer_data_register #(.WIDTH(12)) u_idle_length (.aclk(aclk), .d(idle_length_d), .q(idle_length_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));

    spacelink_tm_framer_block_ram #(.WIDTH(8), .ADDRESS(11)) u_ring (
        .aclk(aclk),
        .write(step),
        .write_address(written_q),
        .write_data(octet),
        .read(read),
        .read_address(cursor),
        .read_data(read_octet)
    );

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_tm_framer_fill_phases u_fill (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .ending(fill_ending),
        .index(fill_index)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tm_framer_fill_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending,
    // Steps taken in this phase.
    output wire [10:0] index
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1103;

    // The next step is the last but one.
    wire nearly;
    // The steps taken in this phase.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        count_d = count_q;
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & nearly;
            if (last_q) begin
                count_d = 11'd0;
            end else begin
                count_d = count_q + 11'd1;
            end
        end
    end

    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_tm_framer_data_count_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1103;

    // The next step is the last but one.
    wire nearly;
    // The steps taken in this phase.
    reg [10:0] count_d;
    wire [10:0] count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        count_d = count_q;
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & nearly;
            if (last_q) begin
                count_d = 11'd0;
            end else begin
                count_d = count_q + 11'd1;
            end
        end
    end

    spacelink_tm_framer_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_tm_framer_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// The fill of idle frames, eight bits on: s[n] = s[n-1] + s[n-2] + s[n-22] + s[n-32] (CCSDS 132.0-B-3 4.1.4.6). The
// earliest bit is highest.
module spacelink_tm_framer_fill_generator (
    // The bits that the network reads.
    input wire [31:0] x,
    // Each bit is the XOR of some of those.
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
    // Encoding a state anew would remove the paths that lead out of unused states.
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

// A memory whose read_data changes in the clock after read.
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
    // No core uses a word that it reads in the clock in which it writes it.
    (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
