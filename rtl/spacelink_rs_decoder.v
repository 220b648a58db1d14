// spacelink_rs_decoder: the rs_decoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Corrects interleaved Reed-Solomon codeblocks, and gives their frames.
// It implements ESA PSS-04-103 section 5.
//
// Configuration:
//   --rs 223
//   --interleave 5
//   --frame-length 1115
//   --basis dual
//   --tm-decoder compact
//   --tmr off
//
// The modules follow in top-down order, and the register and memory modules come last. All state is in those last
// modules; every other module is combinational logic around them. A register x is an instance u_x, with the value x_q
// and the next value x_d. An upset is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// Corrects interleaved Reed-Solomon codeblocks, and gives their frames.
//
// Forces each codeblock to its length, and decodes it.
module spacelink_rs_decoder (
    // The only clock.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 aclk CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn" *)
    input wire aclk,
    // The reset: synchronous and active low. One cycle is enough.
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 aresetn RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input wire aresetn,
    // Derandomized codeblocks, without their sync markers. `tlast` ends each.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input wire s_axis_tlast,
    // One frame for each codeblock. An uncorrectable frame has its full length, and all its octets are zero.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // High throughout an uncorrectable frame.
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
    output wire m_axis_tuser,
    // Valid with `m_axis_tvalid`: the number of octets that were corrected in the frame's codeblock, check symbols
    // included. It is 0 for an uncorrectable frame.
    output wire [7:0] corrections,
    // High for one cycle for each uncorrectable frame.
    output wire uncorrectable,
    // High for one cycle for a codeblock of a wrong length. Its frame counts as uncorrectable.
    output wire length_error
);
    // The frame is good.
    localparam [1:0] VERDICT_GOOD = 2'd0;

    // High when an octet is stored.
    wire writes;
    // High when a codeblock's last octet is stored.
    wire commits;
    // High if the codeblock has a wrong length. The code is cyclic, so it could then decode to a wrong frame.
    wire is_refused;
    // Ports of u_codeblocks.
    wire [7:0] codeblocks_m_axis_tdata;
    wire codeblocks_m_axis_tvalid;
    wire codeblocks_m_axis_tready;
    wire codeblocks_m_axis_tlast;
    // Ports of u_compact.
    wire compact_has_room;
    wire compact_is_port_free;
    wire compact_frame_done;
    wire [1:0] compact_verdict;
    // High from a length error to the end of its codeblock.
    wire had_length_error_d;
    wire had_length_error_q;

    assign codeblocks_m_axis_tready = compact_has_room & compact_is_port_free;
    assign writes = codeblocks_m_axis_tvalid & codeblocks_m_axis_tready;
    assign commits = writes & codeblocks_m_axis_tlast;
    assign is_refused = had_length_error_q | length_error;
    assign had_length_error_d = is_refused & ~commits;
    assign m_axis_tuser = compact_verdict != VERDICT_GOOD;
    assign uncorrectable = compact_frame_done & m_axis_tuser;

    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_had_length_error (.aclk(aclk), .aresetn(aresetn), .d(had_length_error_d), .q(had_length_error_q));

    // Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
    spacelink_rs_decoder_frame_length u_codeblocks (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(codeblocks_m_axis_tdata),
        .m_axis_tvalid(codeblocks_m_axis_tvalid),
        .m_axis_tready(codeblocks_m_axis_tready),
        .m_axis_tlast(codeblocks_m_axis_tlast),
        .length_error(length_error)
    );

    // Stores codeblocks in a buffer, corrects them there, and gives their frames. Each codeblock has a *slot* of the
    // buffer. In a receiver whose link has no Reed-Solomon code, the frames only pass through the buffer.
    spacelink_rs_decoder_compact_decoder u_compact (
        .aclk(aclk),
        .aresetn(aresetn),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .octet(codeblocks_m_axis_tdata),
        .writes(writes),
        .commits(commits),
        .doubts(is_refused),
        .has_room(compact_has_room),
        .is_port_free(compact_is_port_free),
        .frame_done(compact_frame_done),
        .verdict(compact_verdict),
        .corrections(corrections)
    );
endmodule

// Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
//
// If the code has check symbols, placeholder beats for them follow each frame, and one set of placeholders is also sent
// after reset. The data of a placeholder beat is meaningless. The output is registered, so that the clock enable of a
// Reed-Solomon divider after this block is only one gate deep.
module spacelink_rs_decoder_frame_length (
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
    // High for one cycle when `tlast` came early, or was missing at the end of a frame.
    output wire length_error
);
    // High when the output register can accept a beat.
    wire room;
    // High when a beat is available for the output register, either from the input or generated here.
    wire offered;
    // High when an input beat is loaded into the output register.
    wire taken;
    // Counts the beats of the frame, and then the placeholder beats for the check symbols.
    wire phases_step;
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
    // High if the output beat is the last of its codeblock.
    reg last_d;
    wire last_q;
    // High while the output register holds a beat.
    reg full_d;
    wire full_q;

    assign m_axis_tdata = data_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign length_error = error_q;
    assign room = ~full_q | m_axis_tready;
    assign offered = padding_q | (s_axis_tvalid & ~dropping_q);
    assign s_axis_tready = dropping_q | (room & ~padding_q);
    assign phases_step = offered & room;

    always @(*) begin
        data_d = data_q;
        last_d = last_q;
        full_d = full_q;
        if (room) begin
            full_d = offered;
            last_d = phases_ending;
            data_d = s_axis_tdata;
            if (padding_q) begin
                data_d = 8'd0;
            end
        end
    end

    assign taken = s_axis_tvalid & room & ~padding_q & ~dropping_q;
    assign error_d = taken & (s_axis_tlast ^ phases_ending);
    assign dropping_d = (taken & phases_ending & ~s_axis_tlast) | (dropping_q & ~(s_axis_tvalid & s_axis_tlast));
    assign padding_d = (taken & ~phases_ending & s_axis_tlast) | (padding_q & ~(room & phases_ending));

    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));
    spacelink_rs_decoder_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_rs_decoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_rs_decoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .ending(phases_ending)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_rs_decoder_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1273;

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

    spacelink_rs_decoder_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Stores codeblocks in a buffer, corrects them there, and gives their frames. Each codeblock has a *slot* of the
// buffer. In a receiver whose link has no Reed-Solomon code, the frames only pass through the buffer.
module spacelink_rs_decoder_compact_decoder (
    input wire aclk,
    input wire aresetn,
    // The frames.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // The next octet of the codeblock.
    input wire [7:0] octet,
    // High to store `octet`. It may be high only with `has_room` and `is_port_free`.
    input wire writes,
    // High for one cycle, with or after a codeblock's last octet, to have it decoded.
    input wire commits,
    // With `commits`, the doubts about the codeblock. Bit 0 refuses its frame. Bit 1 refuses it if one of the first
    // octets needs a correction, and bit 2 if one of the last does. Bit 3 refuses it if it needs at least as many
    // corrections as the bits from 4 up say.
    input wire doubts,
    // High while a slot is free for the codeblock.
    output wire has_room,
    // Low for one cycle while a correction is written.
    output wire is_port_free,
    // High for one cycle when `verdict` and `corrections` have their values for the next frame.
    output wire frame_done,
    // The frame's verdict. It stays until the frame has left.
    output wire [1:0] verdict,
    // The number of octets that were corrected, or 0 for a lost frame. It stays until the frame has left.
    output wire [7:0] corrections
);
    // Gives the address of the next input octet.
    wire [12:0] cursor_address;
    wire [2:0] cursor_slots_done;
    // The codeblocks.
    reg buffer_write;
    reg [12:0] buffer_write_address;
    reg [7:0] buffer_write_data;
    reg buffer_read;
    reg [12:0] buffer_read_address;
    wire [7:0] buffer_read_data;
    // For each slot: the number of corrected octets, and above it the verdict in two bits.
    wire [1:0] outcomes_read_address;
    wire [9:0] outcomes_read_data;
    // Ports of u_corrector.
    wire corrector_owns_port;
    wire corrector_reads;
    wire [12:0] corrector_read_address;
    wire corrector_writes;
    wire [12:0] corrector_write_address;
    wire [7:0] corrector_corrected;
    wire corrector_judges;
    wire [1:0] corrector_slot;
    wire [9:0] corrector_outcome;
    wire [2:0] corrector_decoded;
    // Ports of u_reader.
    wire reader_may_read;
    wire reader_reads;
    wire [12:0] reader_address;
    wire [2:0] reader_released;
    // The buffer's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    wire [7:0] fetched_q;

    wire [2:0] has_room_difference = cursor_slots_done - reader_released;
    assign has_room = ~has_room_difference[2];
    assign is_port_free = ~corrector_writes;

    always @(*) begin
        buffer_write = writes;
        buffer_write_address = cursor_address;
        buffer_write_data = octet;
        if (corrector_writes) begin
            buffer_write = 1'b1;
            buffer_write_address = corrector_write_address;
            buffer_write_data = corrector_corrected;
        end
    end

    assign reader_may_read = ~corrector_owns_port;

    always @(*) begin
        buffer_read = reader_reads;
        buffer_read_address = reader_address;
        if (corrector_owns_port) begin
            buffer_read = corrector_reads;
            buffer_read_address = corrector_read_address;
        end
    end

    assign outcomes_read_address = reader_released[1:0];

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{has_room_difference[1:0]};

    spacelink_rs_decoder_data_register #(.WIDTH(8)) u_fetched (.aclk(aclk), .d(buffer_read_data), .q(fetched_q));

    // Steps through the octets of a buffer's slots in the order of transmission. Each slot holds one codeblock, with a
    // column for each interleaved codeword and a row for each position in a codeword.
    spacelink_rs_decoder_codeblock_cursor u_cursor (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(writes),
        .restart(commits),
        .next_slot(commits),
        .address(cursor_address),
        .slots_done(cursor_slots_done)
    );

    spacelink_rs_decoder_block_ram #(.WIDTH(8), .ADDRESS(13)) u_buffer (
        .aclk(aclk),
        .write(buffer_write),
        .write_address(buffer_write_address),
        .write_data(buffer_write_data),
        .read(buffer_read),
        .read_address(buffer_read_address),
        .read_data(buffer_read_data)
    );

    spacelink_rs_decoder_lut_ram #(.WIDTH(10), .ADDRESS(2)) u_outcomes (
        .aclk(aclk),
        .write(corrector_judges),
        .write_address(corrector_slot),
        .write_data(corrector_outcome),
        .read_address(outcomes_read_address),
        .read_data(outcomes_read_data)
    );

    // Corrects the codeblocks in the buffer, at one symbol in eight cycles. Three codewords are in work at a time: one
    // gives its syndromes, one is in the key equation solver, and one is searched for its errors.
    spacelink_rs_decoder_corrector u_corrector (
        .aclk(aclk),
        .aresetn(aresetn),
        .stored(cursor_slots_done),
        .commits(commits),
        .doubts(doubts),
        .fetched(fetched_q),
        .owns_port(corrector_owns_port),
        .reads(corrector_reads),
        .read_address(corrector_read_address),
        .writes(corrector_writes),
        .write_address(corrector_write_address),
        .corrected(corrector_corrected),
        .judges(corrector_judges),
        .slot(corrector_slot),
        .outcome(corrector_outcome),
        .decoded(corrector_decoded)
    );

    // Reads each decoded frame from the buffer, and gives it on a stream. A frame with a FECF is read twice, so that it
    // is checked before its first octet leaves.
    spacelink_rs_decoder_frame_reader u_reader (
        .aclk(aclk),
        .aresetn(aresetn),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast),
        .decoded(corrector_decoded),
        .outcome(outcomes_read_data),
        .may_read(reader_may_read),
        .fetched(fetched_q),
        .reads(reader_reads),
        .address(reader_address),
        .released(reader_released),
        .frame_done(frame_done),
        .verdict(verdict),
        .corrections(corrections)
    );
endmodule

// Steps through the octets of a buffer's slots in the order of transmission. Each slot holds one codeblock, with a
// column for each interleaved codeword and a row for each position in a codeword.
module spacelink_rs_decoder_codeblock_cursor (
    input wire aclk,
    input wire aresetn,
    // High for one cycle to move to the next octet. After the last octet, that is the first again.
    input wire step,
    // High for one cycle to return to the first octet.
    input wire restart,
    // High for one cycle to move to the next slot.
    input wire next_slot,
    // The octet's address: the slot, then the row, and then the column.
    output wire [12:0] address,
    // The number of slots that have been left, modulo twice the number of slots.
    output wire [2:0] slots_done
);
    // The first row, which follows the virtual fill.
    localparam [7:0] FIRST_ROW = 8'd0;
    // The last row.
    localparam [7:0] LAST_ROW = 8'd254;

    // High at the last octet.
    wire is_last;
    // Counts the columns.
    wire column_ending;
    wire [2:0] column_index;
    // The row.
    reg [7:0] row_d;
    wire [7:0] row_q;
    // The number of slots that have been left.
    reg [2:0] slots_d;
    wire [2:0] slots_q;

    assign address = {slots_q[1:0], row_q, column_index};

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_last = column_ending & ((row_q & LAST_ROW) == LAST_ROW);

    always @(*) begin
        row_d = row_q;
        if (restart | (step & is_last)) begin
            row_d = FIRST_ROW;
        end else if (step & column_ending) begin
            row_d = row_q + 8'd1;
        end
    end

    always @(*) begin
        slots_d = slots_q;
        if (next_slot) begin
            slots_d = slots_q + 3'd1;
        end
    end

    assign slots_done = slots_q;

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_row (.aclk(aclk), .aresetn(aresetn), .d(row_d), .q(row_q));
    spacelink_rs_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_slots (.aclk(aclk), .aresetn(aresetn), .d(slots_d), .q(slots_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_rs_decoder_column_phases u_column (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .restart(restart),
        .ending(column_ending),
        .index(column_index)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_rs_decoder_column_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // Returns the counter to the start of the data phase.
    input wire restart,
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
        if (restart) begin
            last_d = 1'b0;
        end else if (step) begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        count_d = count_q;
        if (restart) begin
            count_d = 3'd0;
        end else if (step) begin
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 3'd1) & count_mask;
        end
    end

    spacelink_rs_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Corrects the codeblocks in the buffer, at one symbol in eight cycles. Three codewords are in work at a time: one
// gives its syndromes, one is in the key equation solver, and one is searched for its errors.
//
// In each symbol time, cycle 4 reads the symbol that may need a correction, cycle 5 reads a symbol for the syndromes,
// and cycle 6 writes the correction. The buffer's ports are free in the other cycles.
module spacelink_rs_decoder_corrector (
    input wire aclk,
    input wire aresetn,
    // The number of codeblocks that have been stored, modulo twice the number of slots.
    input wire [2:0] stored,
    // High for one cycle as a codeblock is stored.
    input wire commits,
    // With `commits`: the doubts about the codeblock.
    input wire doubts,
    // The octet that was read from the buffer two cycles ago.
    input wire [7:0] fetched,
    // High in the cycles in which the buffer's read port belongs to this block.
    output wire owns_port,
    // High to read the buffer.
    output reg reads,
    // The address to read.
    output reg [12:0] read_address,
    // High to write `corrected` to the buffer.
    output wire writes,
    // The address to write.
    output wire [12:0] write_address,
    // The corrected octet.
    output wire [7:0] corrected,
    // High for one cycle when a codeblock has been judged.
    output wire judges,
    // With `judges`: the codeblock's slot.
    output wire [1:0] slot,
    // With `judges`: the number of corrected octets, and above it the verdict in two bits.
    output wire [9:0] outcome,
    // The number of codeblocks that have been judged, modulo twice the number of slots.
    output wire [2:0] decoded
);
    // The symbol time of a period in whose last cycle the solver gives its first result.
    localparam [7:0] FIRST_RESULT = 8'd219;

    // Ports of u_scheduler.
    wire scheduler_step;
    wire [7:0] scheduler_row;
    wire scheduler_is_first;
    wire scheduler_reads;
    wire [12:0] scheduler_address;
    wire [9:0] scheduler_job;
    // Ports of u_from_channel.
    wire [7:0] from_channel_y;
    // Ports of u_syndromes.
    reg [7:0] syndromes_symbol;
    wire syndromes_starts;
    wire [7:0] syndromes_syndrome;
    // Ports of u_solver.
    wire [7:0] solver_results;
    wire [5:0] solver_margin;
    // Ports of u_search.
    wire search_announces;
    wire search_is_first;
    wire search_is_root;
    wire [7:0] search_odd_terms;
    wire [7:0] search_evaluator;
    // Ports of u_forney.
    wire forney_was_first;
    wire forney_was_root;
    wire [7:0] forney_error;
    // Ports of u_tally.
    wire tally_step;
    wire tally_is_stored;
    // The cycle within the symbol time.
    wire [2:0] turn_d;
    wire [2:0] turn_q;
    // High in a cycle in which a correction is written.
    wire correcting_d;
    wire correcting_q;

    assign turn_d = turn_q + 3'd1;
    assign scheduler_step = &turn_q;

    always @(*) begin
        syndromes_symbol = from_channel_y;
        if (~scheduler_reads) begin
            syndromes_symbol = 8'd0;
        end
    end

    assign search_announces = scheduler_row == FIRST_RESULT;
    assign tally_step = &turn_q;
    assign owns_port = turn_q[2:1] == 2'd2;

    always @(*) begin
        if (turn_q[0]) begin
            reads = scheduler_reads;
            read_address = scheduler_address;
        end else begin
            reads = tally_is_stored;
            read_address = write_address;
        end
    end

    // The first position of a search is a check symbol, which needs no correction.
    assign correcting_d = (turn_q == 3'd5) & forney_was_root & ~forney_was_first & tally_is_stored;
    assign writes = correcting_q;
    assign corrected = fetched ^ forney_error;

    spacelink_rs_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_turn (.aclk(aclk), .aresetn(aresetn), .d(turn_d), .q(turn_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_correcting (.aclk(aclk), .aresetn(aresetn), .d(correcting_d), .q(correcting_q));

    // Reads one codeword from the buffer in each *period* of 255 steps, which de-interleaves the codeblocks.
    spacelink_rs_decoder_scheduler u_scheduler (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(scheduler_step),
        .stored(stored),
        .commits(commits),
        .doubts(doubts),
        .row(scheduler_row),
        .is_first(scheduler_is_first),
        .reads(scheduler_reads),
        .address(scheduler_address),
        .job(scheduler_job)
    );

    // Converts a symbol from the dual basis to the conventional basis (ESA PSS-04-103 appendix B).
    spacelink_rs_decoder_from_dual_basis u_from_channel (
        .x(fetched),
        .y(from_channel_y)
    );

    // Computes the syndromes of a codeword at one symbol in eight cycles, with one multiplier for each eight syndromes.
    spacelink_rs_decoder_folded_syndromes u_syndromes (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn_q),
        .symbol(syndromes_symbol),
        .is_first(scheduler_is_first),
        .starts(syndromes_starts),
        .syndrome(syndromes_syndrome)
    );

    // Solves the key equation of a code that corrects t errors, by the reformulated inversionless Berlekamp-Massey
    // algorithm of Sarwate and Shanbhag. The algorithm has 3t + 1 cells, which are divided among the lanes.
    spacelink_rs_decoder_solver u_solver (
        .aclk(aclk),
        .aresetn(aresetn),
        .starts(syndromes_starts),
        .syndromes(syndromes_syndrome),
        .results(solver_results),
        .margin(solver_margin)
    );

    // Evaluates the error locator and the error evaluator at one position of the codeword in eight cycles (the Chien
    // search). The first position is the codeword's last symbol, and the others follow in the order of transmission.
    spacelink_rs_decoder_folded_search u_search (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn_q),
        .announces(search_announces),
        .coefficient(solver_results),
        .is_first(search_is_first),
        .is_root(search_is_root),
        .odd_terms(search_odd_terms),
        .evaluator(search_evaluator)
    );

    // Computes the value of an error by Forney's formula: the error evaluator, divided by the error locator's terms of
    // odd degree. The outputs follow the inputs by three steps.
    spacelink_rs_decoder_forney u_forney (
        .aclk(aclk),
        .aresetn(aresetn),
        .is_first(search_is_first),
        .is_root(search_is_root),
        .odd_terms(search_odd_terms),
        .evaluator(search_evaluator),
        .was_first(forney_was_first),
        .was_root(forney_was_root),
        .error(forney_error)
    );

    // Follows the Chien search through each codeword, gives the address of each position, and judges each codeblock.
    spacelink_rs_decoder_tally u_tally (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(tally_step),
        .is_first(forney_was_first),
        .is_root(forney_was_root),
        .job(scheduler_job),
        .margin(solver_margin),
        .is_stored(tally_is_stored),
        .address(write_address),
        .judges(judges),
        .slot(slot),
        .outcome(outcome),
        .decoded(decoded)
    );
endmodule

// Reads one codeword from the buffer in each *period* of 255 steps, which de-interleaves the codeblocks.
//
// The decoder's pipeline never waits for input. If no codeblock is ready when a period begins, that period has no
// codeword. The virtual fill is not read, and counts as zeros.
module spacelink_rs_decoder_scheduler (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each step.
    input wire step,
    // The number of codeblocks that have been stored, modulo twice the number of slots.
    input wire [2:0] stored,
    // High for one cycle as a codeblock is stored. `stored` counts it from the next cycle on.
    input wire commits,
    // With `commits`: the doubts about the codeblock.
    input wire doubts,
    // The step within the period, which is the position in the codeword.
    output wire [7:0] row,
    // High in the first step of a period.
    output wire is_first,
    // High if this step's symbol is in the buffer.
    output wire reads,
    // The address of this step's symbol.
    output wire [12:0] address,
    // The previous period's job. From the lowest bit up: the count of earlier codeblocks in four bits, the column in
    // three bits, whether that is the last column, whether there is a codeword at all, and the codeblock's doubts.
    output wire [9:0] job
);
    // The value of `fetched` in the next period.
    reg [2:0] next_fetched;
    // Counts the steps of a period.
    wire period_ending;
    // Counts the codewords of a codeblock.
    wire column_step;
    wire column_restart;
    wire column_ending;
    wire [2:0] column_index;
    // The doubts about the codeblock in each slot.
    wire [1:0] doubts_of_slot_write_address;
    wire [1:0] doubts_of_slot_read_address;
    wire doubts_of_slot_read_data;
    // The doubts about the codeblock that is being read.
    reg own_doubts_d;
    wire own_doubts_q;
    // The number of codeblocks that have been read.
    reg [2:0] fetched_d;
    wire [2:0] fetched_q;
    // High if this period has a codeword.
    reg valid_d;
    wire valid_q;
    // High in the first step of a period.
    reg first_d;
    wire first_q;
    // The previous period's job.
    reg [9:0] solving_d;
    wire [9:0] solving_q;

    assign column_step = step & period_ending & valid_q;
    assign column_restart = ~valid_q;

    always @(*) begin
        next_fetched = fetched_q;
        if (valid_q & column_ending) begin
            next_fetched = fetched_q + 3'd1;
        end
    end

    assign reads = valid_q;
    assign doubts_of_slot_write_address = stored[1:0];
    assign doubts_of_slot_read_address = fetched_q[1:0];

    always @(*) begin
        own_doubts_d = own_doubts_q;
        if (first_q & valid_q) begin
            own_doubts_d = doubts_of_slot_read_data;
        end
    end

    always @(*) begin
        first_d = first_q;
        if (step) begin
            first_d = period_ending;
        end
    end

    always @(*) begin
        fetched_d = fetched_q;
        valid_d = valid_q;
        solving_d = solving_q;
        if (step & period_ending) begin
            fetched_d = next_fetched;
            valid_d = next_fetched != stored;
            solving_d = {own_doubts_q, valid_q, column_ending, column_index, 1'b0, fetched_q};
        end
    end

    assign is_first = first_q;
    assign address = {fetched_q[1:0], row, column_index};
    assign job = solving_q;

    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_own_doubts (.aclk(aclk), .aresetn(aresetn), .d(own_doubts_d), .q(own_doubts_q));
    spacelink_rs_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_fetched (.aclk(aclk), .aresetn(aresetn), .d(fetched_d), .q(fetched_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_valid (.aclk(aclk), .aresetn(aresetn), .d(valid_d), .q(valid_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_first (.aclk(aclk), .aresetn(aresetn), .d(first_d), .q(first_q));
    spacelink_rs_decoder_register #(.WIDTH(10), .RESET(10'h0))
        u_solving (.aclk(aclk), .aresetn(aresetn), .d(solving_d), .q(solving_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_rs_decoder_period_phases u_period (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .ending(period_ending),
        .index(row)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_rs_decoder_column_phases u_column (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(column_step),
        .restart(column_restart),
        .ending(column_ending),
        .index(column_index)
    );

    spacelink_rs_decoder_lut_ram #(.WIDTH(1), .ADDRESS(2)) u_doubts_of_slot (
        .aclk(aclk),
        .write(commits),
        .write_address(doubts_of_slot_write_address),
        .write_data(doubts),
        .read_address(doubts_of_slot_read_address),
        .read_data(doubts_of_slot_read_data)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_rs_decoder_period_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [7:0] index
);
    // The count at the last step but one of the data phase.
    localparam [7:0] DATA_PENULTIMATE = 8'd253;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [7:0] count_d;
    wire [7:0] count_q;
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
            count_d = 8'd0;
        end else if (step) begin
            count_d = count_q + 8'd1;
        end
    end

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Converts a symbol from the dual basis to the conventional basis (ESA PSS-04-103 appendix B).
module spacelink_rs_decoder_from_dual_basis (
    // The input bits of the XOR network.
    input wire [7:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {
        ^{x[7], x[4:3], x[1:0]},  // [7]
        ^{x[7:6], x[4:2], x[0]},  // [6]
        ^x[5:1],  // [5]
        ^x[4:2],  // [4]
        ^{x[5:4], x[2:0]},  // [3]
        ^{x[7], x[5:4], x[1:0]},  // [2]
        ^x[6:5],  // [1]
        ^{x[7], x[4], x[2]}  // [0]
    };
endmodule

// Computes the syndromes of a codeword at one symbol in eight cycles, with one multiplier for each eight syndromes.
//
// Each lane takes the symbols one symbol time later than the lane before it. So the lanes finish one after the other,
// and the syndromes come out in order, one in each cycle.
module spacelink_rs_decoder_folded_syndromes (
    input wire aclk,
    input wire aresetn,
    // The cycle within the symbol time.
    input wire [2:0] turn,
    // The received symbol; valid in the last cycle of a symbol time.
    input wire [7:0] symbol,
    // High if `symbol` is the first of its codeword.
    input wire is_first,
    // High for one cycle before the previous codeword's first syndrome.
    output wire starts,
    // The previous codeword's syndromes, one in each cycle after `starts`, and then zeros.
    output wire [7:0] syndrome
);
    // Ports of u_lane_0.
    wire lane_0_restarts;
    wire [7:0] lane_0_addend;
    wire [7:0] lane_0_oldest;
    // Ports of u_lane_1.
    wire lane_1_restarts;
    wire [7:0] lane_1_addend;
    wire [7:0] lane_1_oldest;
    // Ports of u_lane_2.
    wire lane_2_restarts;
    wire [7:0] lane_2_addend;
    wire [7:0] lane_2_oldest;
    // Ports of u_lane_3.
    wire lane_3_restarts;
    wire [7:0] lane_3_addend;
    wire [7:0] lane_3_oldest;
    // The symbol that each lane takes, with that of the first lane lowest.
    reg [31:0] symbols_d;
    wire [31:0] symbols_q;
    // One bit for each lane: high while the lane takes a codeword's first symbol, and gives its finished syndromes.
    reg [3:0] firsts_d;
    wire [3:0] firsts_q;
    // The syndrome that is on its way out.
    reg [7:0] finished_d;
    wire [7:0] finished_q;

    always @(*) begin
        symbols_d = symbols_q;
        firsts_d = firsts_q;
        if (&turn) begin
            symbols_d = {symbols_q[23:0], symbol};
            firsts_d = {firsts_q[2:0], is_first};
        end
    end

    assign lane_0_restarts = firsts_q[0];
    assign lane_0_addend = symbols_q[7:0];

    always @(*) begin
        finished_d = 8'd0;
        if (firsts_q[0]) begin
            finished_d = lane_0_oldest;
        end
        if (firsts_q[1]) begin
            finished_d = lane_1_oldest;
        end
        if (firsts_q[2]) begin
            finished_d = lane_2_oldest;
        end
        if (firsts_q[3]) begin
            finished_d = lane_3_oldest;
        end
    end

    assign lane_1_restarts = firsts_q[1];
    assign lane_1_addend = symbols_q[15:8];
    assign lane_2_restarts = firsts_q[2];
    assign lane_2_addend = symbols_q[23:16];
    assign lane_3_restarts = firsts_q[3];
    assign lane_3_addend = symbols_q[31:24];
    assign starts = firsts_q[0] & ~(|turn);
    assign syndrome = finished_q;

    spacelink_rs_decoder_register #(.WIDTH(32), .RESET(32'h0))
        u_symbols (.aclk(aclk), .aresetn(aresetn), .d(symbols_d), .q(symbols_q));
    spacelink_rs_decoder_register #(.WIDTH(4), .RESET(4'h0))
        u_firsts (.aclk(aclk), .aresetn(aresetn), .d(firsts_d), .q(firsts_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_finished (.aclk(aclk), .aresetn(aresetn), .d(finished_d), .q(finished_q));

    // Holds the syndromes 0 to 7 in eight cells, and updates one cell in each cycle: multiplies it by its own constant
    // of GF(256), and adds the input.
    spacelink_rs_decoder_syndrome_0_lane u_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(lane_0_restarts),
        .addend(lane_0_addend),
        .oldest(lane_0_oldest)
    );

    // Holds the syndromes 8 to 15 in eight cells, and updates one cell in each cycle: multiplies it by its own constant
    // of GF(256), and adds the input.
    spacelink_rs_decoder_syndrome_8_lane u_lane_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(lane_1_restarts),
        .addend(lane_1_addend),
        .oldest(lane_1_oldest)
    );

    // Holds the syndromes 16 to 23 in eight cells, and updates one cell in each cycle: multiplies it by its own
    // constant of GF(256), and adds the input.
    spacelink_rs_decoder_syndrome_16_lane u_lane_2 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(lane_2_restarts),
        .addend(lane_2_addend),
        .oldest(lane_2_oldest)
    );

    // Holds the syndromes 24 to 31 in eight cells, and updates one cell in each cycle: multiplies it by its own
    // constant of GF(256), and adds the input.
    spacelink_rs_decoder_syndrome_24_lane u_lane_3 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(lane_3_restarts),
        .addend(lane_3_addend),
        .oldest(lane_3_oldest)
    );
endmodule

// Holds the syndromes 0 to 7 in eight cells, and updates one cell in each cycle: multiplies it by its own constant of
// GF(256), and adds the input.
module spacelink_rs_decoder_syndrome_0_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h61;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'h50;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'hAF;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h6C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'hE9;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'hCA;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'hEA;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h64;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_rs_decoder_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of that
// element and a^j, where a is the root of the field's polynomial.
module spacelink_rs_decoder_factor_matrix (
    // The input bits of the XOR network.
    input wire [7:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [63:0] y
);
    assign y = {
        ^x[5:0],  // [63]
        ^x[6:1],  // [62]
        ^x[7:2],  // [61]
        ^x[7:3],  // [60]
        ^x[7:4],  // [59]
        ^x[7:5],  // [58]
        ^x[7:6],  // [57]
        x[7],  // [56]
        ^{x[7], x[5]},  // [55]
        ^{x[6], x[0]},  // [54]
        ^{x[7], x[1]},  // [53]
        x[2],  // [52]
        x[3],  // [51]
        x[4],  // [50]
        x[5],  // [49]
        x[6],  // [48]
        ^{x[7:6], x[4]},  // [47]
        ^{x[7], x[5]},  // [46]
        ^{x[6], x[0]},  // [45]
        ^{x[7], x[1]},  // [44]
        x[2],  // [43]
        x[3],  // [42]
        x[4],  // [41]
        x[5],  // [40]
        ^{x[7:5], x[3]},  // [39]
        ^{x[7:6], x[4]},  // [38]
        ^{x[7], x[5]},  // [37]
        ^{x[6], x[0]},  // [36]
        ^{x[7], x[1]},  // [35]
        x[2],  // [34]
        x[3],  // [33]
        x[4],  // [32]
        ^{x[7:4], x[2]},  // [31]
        ^{x[7:5], x[3]},  // [30]
        ^{x[7:6], x[4]},  // [29]
        ^{x[7], x[5]},  // [28]
        ^{x[6], x[0]},  // [27]
        ^{x[7], x[1]},  // [26]
        x[2],  // [25]
        x[3],  // [24]
        ^{x[6:3], x[1]},  // [23]
        ^{x[7:4], x[2]},  // [22]
        ^{x[7:5], x[3]},  // [21]
        ^{x[7:6], x[4]},  // [20]
        ^{x[7], x[5]},  // [19]
        ^{x[6], x[0]},  // [18]
        ^{x[7], x[1]},  // [17]
        x[2],  // [16]
        ^{x[7], x[1]},  // [15]
        x[2],  // [14]
        x[3],  // [13]
        x[4],  // [12]
        x[5],  // [11]
        x[6],  // [10]
        ^{x[7], x[0]},  // [9]
        x[1],  // [8]
        ^x[6:1],  // [7]
        ^x[7:2],  // [6]
        ^x[7:3],  // [5]
        ^x[7:4],  // [4]
        ^x[7:5],  // [3]
        ^x[7:6],  // [2]
        x[7],  // [1]
        x[0]  // [0]
    };
endmodule

// Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
// product follows the factors by one step.
//
// Each bit of the product is the sum of three parts. A part fits one LUT of six inputs, and the registers on the parts
// make synthesis keep that division.
module spacelink_rs_decoder_multiplier (
    input wire aclk,
    input wire aresetn,
    // With `step`: high to make the product zero.
    input wire clears,
    // The matrix of one factor. Octet i selects the bits of `x` whose sum is bit i of the product.
    input wire [63:0] matrix,
    // The other factor.
    input wire [7:0] x,
    // The product of the previous step's factors.
    output wire [7:0] y
);
    // The next value of `parts`.
    wire [23:0] next_parts;
    // The product with bits 2 to 0 of `x`, and above it those with bits 5 to 3 and with bits 7 and 6.
    reg [23:0] parts_d;
    wire [23:0] parts_q;

    assign next_parts = {
        ^(matrix[63:62] & x[7:6]),  // [23]
        ^(matrix[55:54] & x[7:6]),  // [22]
        ^(matrix[47:46] & x[7:6]),  // [21]
        ^(matrix[39:38] & x[7:6]),  // [20]
        ^(matrix[31:30] & x[7:6]),  // [19]
        ^(matrix[23:22] & x[7:6]),  // [18]
        ^(matrix[15:14] & x[7:6]),  // [17]
        ^(matrix[7:6] & x[7:6]),  // [16]
        ^(matrix[61:59] & x[5:3]),  // [15]
        ^(matrix[53:51] & x[5:3]),  // [14]
        ^(matrix[45:43] & x[5:3]),  // [13]
        ^(matrix[37:35] & x[5:3]),  // [12]
        ^(matrix[29:27] & x[5:3]),  // [11]
        ^(matrix[21:19] & x[5:3]),  // [10]
        ^(matrix[13:11] & x[5:3]),  // [9]
        ^(matrix[5:3] & x[5:3]),  // [8]
        ^(matrix[58:56] & x[2:0]),  // [7]
        ^(matrix[50:48] & x[2:0]),  // [6]
        ^(matrix[42:40] & x[2:0]),  // [5]
        ^(matrix[34:32] & x[2:0]),  // [4]
        ^(matrix[26:24] & x[2:0]),  // [3]
        ^(matrix[18:16] & x[2:0]),  // [2]
        ^(matrix[10:8] & x[2:0]),  // [1]
        ^(matrix[2:0] & x[2:0])  // [0]
    };

    always @(*) begin
        if (clears) begin
            parts_d = 24'd0;
        end else begin
            parts_d = next_parts;
        end
    end

    assign y = parts_q[7:0] ^ parts_q[15:8] ^ parts_q[23:16];

    spacelink_rs_decoder_register #(.WIDTH(24), .RESET(24'h0))
        u_parts (.aclk(aclk), .aresetn(aresetn), .d(parts_d), .q(parts_q));
endmodule

// Holds the syndromes 8 to 15 in eight cells, and updates one cell in each cycle: multiplies it by its own constant of
// GF(256), and adds the input.
module spacelink_rs_decoder_syndrome_8_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h0A;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'hAA;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h36;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h87;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h0B;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h47;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h41;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'hD4;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_rs_decoder_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the syndromes 16 to 23 in eight cells, and updates one cell in each cycle: multiplies it by its own constant of
// GF(256), and adds the input.
module spacelink_rs_decoder_syndrome_16_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'hBC;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'hE8;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h91;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h63;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h19;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h98;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h0C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h83;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_rs_decoder_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the syndromes 24 to 31 in eight cells, and updates one cell in each cycle: multiplies it by its own constant of
// GF(256), and adds the input.
module spacelink_rs_decoder_syndrome_24_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h7F;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'hAE;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'hF4;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'hE5;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'hF5;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h02;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h28;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h18;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_rs_decoder_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Solves the key equation of a code that corrects t errors, by the reformulated inversionless Berlekamp-Massey
// algorithm of Sarwate and Shanbhag. The algorithm has 3t + 1 cells, which are divided among the lanes.
//
// In each *pass*, every lane updates each of its cells once. Pass 0 stores the syndromes as the thetas, and pass 1
// copies them to the deltas. The next 2t passes are the iterations. The last one leaves the error evaluator in the
// cells 0 to t - 1, and the error locator in the cells t to 2t, each with its lowest coefficient first.
module spacelink_rs_decoder_solver (
    input wire aclk,
    input wire aresetn,
    // High in the step before pass 0.
    input wire starts,
    // In pass 0, the syndrome of this step's cell in each lane, or zero beyond the last. The first lane is lowest.
    input wire [7:0] syndromes,
    // The value of the previous step's cell in each lane, with the first lane lowest.
    output wire [7:0] results,
    // From the last pass on: t less the number of errors that the locator describes. It is negative if that number is
    // more than t.
    output wire [5:0] margin
);
    // The number of the last pass.
    localparam [6:0] LAST_PASS = 7'd33;
    // The step of a pass before `penultimate`.
    localparam [5:0] ANTEPENULTIMATE = 6'd50;
    // The step in which cell 3t is loaded. Its first value is 1.
    localparam [5:0] UNIT_CELL = 6'd48;

    // High in the passes after which another iteration follows.
    wire iterates;
    // High if the next iteration swaps.
    wire will_swap;
    // High after the last pass, until the next start.
    wire is_idle;
    // Ports of u_lane_0.
    wire [7:0] lane_0_first_value;
    wire [7:0] lane_0_lowest;
    // Ports of u_to_matrix.
    wire [63:0] to_matrix_y;
    // Counts the steps of a pass.
    wire steps_ending;
    wire [5:0] steps_index;
    // The number of the pass. It stays at one more than the last.
    reg [5:0] pass_d;
    wire [5:0] pass_q;
    // High in pass 0.
    reg loading_d;
    wire loading_q;
    // High in the last step but one of a pass.
    wire penultimate_d;
    wire penultimate_q;
    // The next iteration's delta(0), the discrepancy.
    reg [7:0] next_discrepancy_d;
    wire [7:0] next_discrepancy_q;
    // The matrix of the multiplication by this iteration's discrepancy.
    reg [63:0] discrepancy_d;
    wire [63:0] discrepancy_q;
    // The matrix of the multiplication by gamma, which is the discrepancy of the latest iteration that swapped.
    reg [63:0] gamma_d;
    wire [63:0] gamma_q;
    // High during an iteration that swaps. That happens when the discrepancy is not zero and `slack` is not negative.
    reg swapping_d;
    wire swapping_q;
    // High in a pass whose discrepancy becomes the next gamma.
    reg renews_gamma_d;
    wire renews_gamma_q;
    // The number of iterations so far, less twice the degree of the error locator, in two's complement.
    reg [6:0] slack_d;
    wire [6:0] slack_q;

    assign is_idle = &({1'b0, pass_q} | ~(LAST_PASS + 7'd1));

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign iterates = ~loading_q & ~is_idle & ~((pass_q & LAST_PASS[5:0]) == LAST_PASS[5:0]);
    assign will_swap = iterates & (|next_discrepancy_q) & ~slack_q[6];
    assign lane_0_first_value = {syndromes[7:1], syndromes[0] | (steps_index == UNIT_CELL)};
    assign penultimate_d = ~starts & (steps_index == ANTEPENULTIMATE);

    always @(*) begin
        pass_d = pass_q;
        loading_d = loading_q;
        if (starts) begin
            pass_d = 6'd0;
            loading_d = 1'b1;
        end else if (steps_ending & ~is_idle) begin
            pass_d = pass_q + 6'd1;
            loading_d = 1'b0;
        end
    end

    always @(*) begin
        next_discrepancy_d = next_discrepancy_q;
        gamma_d = gamma_q;
        slack_d = slack_q;
        // With a discrepancy of 1 and a gamma of 0, pass 1 copies the thetas to the deltas.
        if (loading_q) begin
            next_discrepancy_d = 8'd1;
            gamma_d = 64'd0;
            slack_d = 7'd0;
        end else begin
            if (penultimate_q) begin
                next_discrepancy_d = lane_0_lowest;
            end
            if (steps_ending & renews_gamma_q) begin
                gamma_d = discrepancy_q;
            end
            if (steps_ending & will_swap) begin
                slack_d = ~slack_q;
            end else if (steps_ending & iterates) begin
                slack_d = slack_q + 7'd1;
            end
        end
    end

    always @(*) begin
        discrepancy_d = discrepancy_q;
        swapping_d = swapping_q;
        renews_gamma_d = renews_gamma_q;
        if (steps_ending) begin
            discrepancy_d = to_matrix_y;
            swapping_d = will_swap;
            renews_gamma_d = will_swap | loading_q;
        end
    end

    assign margin = slack_q[6:1];

    spacelink_rs_decoder_register #(.WIDTH(6), .RESET(6'h22))
        u_pass (.aclk(aclk), .aresetn(aresetn), .d(pass_d), .q(pass_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_loading (.aclk(aclk), .aresetn(aresetn), .d(loading_d), .q(loading_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_penultimate (.aclk(aclk), .aresetn(aresetn), .d(penultimate_d), .q(penultimate_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_next_discrepancy (.aclk(aclk), .aresetn(aresetn), .d(next_discrepancy_d), .q(next_discrepancy_q));
    spacelink_rs_decoder_register #(.WIDTH(64), .RESET(64'h0))
        u_discrepancy (.aclk(aclk), .aresetn(aresetn), .d(discrepancy_d), .q(discrepancy_q));
    spacelink_rs_decoder_register #(.WIDTH(64), .RESET(64'h0))
        u_gamma (.aclk(aclk), .aresetn(aresetn), .d(gamma_d), .q(gamma_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_swapping (.aclk(aclk), .aresetn(aresetn), .d(swapping_d), .q(swapping_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_renews_gamma (.aclk(aclk), .aresetn(aresetn), .d(renews_gamma_d), .q(renews_gamma_q));
    spacelink_rs_decoder_register #(.WIDTH(7), .RESET(7'h0))
        u_slack (.aclk(aclk), .aresetn(aresetn), .d(slack_d), .q(slack_q));

    // Updates some consecutive cells of the key equation solver, one cell in each step.
    spacelink_rs_decoder_solver_lane u_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .is_penultimate(penultimate_q),
        .loads(loading_q),
        .swaps(swapping_q),
        .first_value(lane_0_first_value),
        .gamma(gamma_q),
        .discrepancy(discrepancy_q),
        .lowest(lane_0_lowest),
        .result(results)
    );

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(next_discrepancy_q),
        .y(to_matrix_y)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_rs_decoder_steps_phases u_steps (
        .aclk(aclk),
        .aresetn(aresetn),
        .restart(starts),
        .ending(steps_ending),
        .index(steps_index)
    );
endmodule

// Updates some consecutive cells of the key equation solver, one cell in each step.
//
// Cell i holds the two symbols delta(i) and theta(i). An iteration replaces delta(i) by gamma delta(i + 1) + delta(0)
// theta(i). If the iteration swaps, theta(i) is replaced by the old delta(i + 1).
module spacelink_rs_decoder_solver_lane (
    input wire aclk,
    input wire aresetn,
    // High in the last step but one of an iteration.
    input wire is_penultimate,
    // High while `first_value` is stored as theta.
    input wire loads,
    // High during an iteration that swaps.
    input wire swaps,
    // The first value of this step's cell.
    input wire [7:0] first_value,
    // The matrix of the multiplication by gamma.
    input wire [63:0] gamma,
    // The matrix of the multiplication by delta(0), the discrepancy.
    input wire [63:0] discrepancy,
    // The new delta of this lane's lowest cell; valid with `is_penultimate`.
    output wire [7:0] lowest,
    // The new delta of the previous step's cell.
    output wire [7:0] result
);
    // Ports of u_by_gamma.
    wire [7:0] by_gamma_y;
    // Ports of u_by_discrepancy.
    wire [7:0] by_discrepancy_y;
    // The thetas of the lane's cells.
    reg [7:0] thetas_d;
    wire [7:0] thetas_q;
    // The old delta(i + 1) for this step's cell i.
    reg [7:0] operand_d;
    wire [7:0] operand_q;

    assign result = by_gamma_y ^ by_discrepancy_y;

    always @(*) begin
        thetas_d = thetas_q;
        if (loads) begin
            thetas_d = first_value;
        end else if (swaps) begin
            thetas_d = operand_q;
        end
    end

    always @(*) begin
        operand_d = lowest;
        if (is_penultimate) begin
            operand_d = 8'd0;
        end
    end

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_operand (.aclk(aclk), .aresetn(aresetn), .d(operand_d), .q(operand_q));

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_by_gamma_multiplier u_by_gamma (
        .aclk(aclk),
        .aresetn(aresetn),
        .matrix(gamma),
        .x(operand_q),
        .y(by_gamma_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_by_gamma_multiplier u_by_discrepancy (
        .aclk(aclk),
        .aresetn(aresetn),
        .matrix(discrepancy),
        .x(thetas_q),
        .y(by_discrepancy_y)
    );

    // Delays a symbol by a fixed number of steps.
    spacelink_rs_decoder_deltas_symbol_delay u_deltas (
        .aclk(aclk),
        .d(result),
        .q(lowest)
    );

    // Delays a symbol by a fixed number of steps.
    spacelink_rs_decoder_thetas_symbol_delay u_thetas (
        .aclk(aclk),
        .d(thetas_d),
        .q(thetas_q)
    );
endmodule

// Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
// product follows the factors by one step.
//
// Each bit of the product is the sum of three parts. A part fits one LUT of six inputs, and the registers on the parts
// make synthesis keep that division.
module spacelink_rs_decoder_by_gamma_multiplier (
    input wire aclk,
    input wire aresetn,
    // The matrix of one factor. Octet i selects the bits of `x` whose sum is bit i of the product.
    input wire [63:0] matrix,
    // The other factor.
    input wire [7:0] x,
    // The product of the previous step's factors.
    output wire [7:0] y
);
    // The next value of `parts`.
    wire [23:0] next_parts;
    // The product with bits 2 to 0 of `x`, and above it those with bits 5 to 3 and with bits 7 and 6.
    wire [23:0] parts_q;

    assign next_parts = {
        ^(matrix[63:62] & x[7:6]),  // [23]
        ^(matrix[55:54] & x[7:6]),  // [22]
        ^(matrix[47:46] & x[7:6]),  // [21]
        ^(matrix[39:38] & x[7:6]),  // [20]
        ^(matrix[31:30] & x[7:6]),  // [19]
        ^(matrix[23:22] & x[7:6]),  // [18]
        ^(matrix[15:14] & x[7:6]),  // [17]
        ^(matrix[7:6] & x[7:6]),  // [16]
        ^(matrix[61:59] & x[5:3]),  // [15]
        ^(matrix[53:51] & x[5:3]),  // [14]
        ^(matrix[45:43] & x[5:3]),  // [13]
        ^(matrix[37:35] & x[5:3]),  // [12]
        ^(matrix[29:27] & x[5:3]),  // [11]
        ^(matrix[21:19] & x[5:3]),  // [10]
        ^(matrix[13:11] & x[5:3]),  // [9]
        ^(matrix[5:3] & x[5:3]),  // [8]
        ^(matrix[58:56] & x[2:0]),  // [7]
        ^(matrix[50:48] & x[2:0]),  // [6]
        ^(matrix[42:40] & x[2:0]),  // [5]
        ^(matrix[34:32] & x[2:0]),  // [4]
        ^(matrix[26:24] & x[2:0]),  // [3]
        ^(matrix[18:16] & x[2:0]),  // [2]
        ^(matrix[10:8] & x[2:0]),  // [1]
        ^(matrix[2:0] & x[2:0])  // [0]
    };
    assign y = parts_q[7:0] ^ parts_q[15:8] ^ parts_q[23:16];

    spacelink_rs_decoder_register #(.WIDTH(24), .RESET(24'h0))
        u_parts (.aclk(aclk), .aresetn(aresetn), .d(next_parts), .q(parts_q));
endmodule

// Delays a symbol by a fixed number of steps.
module spacelink_rs_decoder_deltas_symbol_delay (
    input wire aclk,
    // The input symbol.
    input wire [7:0] d,
    // The delayed symbol.
    output wire [7:0] q
);
    spacelink_rs_decoder_delay_line #(.WIDTH(8), .DEPTH(50)) u_line (
        .aclk(aclk),
        .shift(1'b1),
        .d(d),
        .q(q)
    );
endmodule

// Delays a symbol by a fixed number of steps.
module spacelink_rs_decoder_thetas_symbol_delay (
    input wire aclk,
    // The input symbol.
    input wire [7:0] d,
    // The delayed symbol.
    output wire [7:0] q
);
    spacelink_rs_decoder_delay_line #(.WIDTH(8), .DEPTH(53)) u_line (
        .aclk(aclk),
        .shift(1'b1),
        .d(d),
        .q(q)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_rs_decoder_steps_phases (
    input wire aclk,
    input wire aresetn,
    // Returns the counter to the start of the data phase.
    input wire restart,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [5:0] index
);
    // The count at the last step but one of the data phase.
    localparam [5:0] DATA_PENULTIMATE = 6'd51;

    // High if the next step is the last but one of its phase.
    wire is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [5:0] count_d;
    wire [5:0] count_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_penultimate = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        if (restart) begin
            last_d = 1'b0;
        end else begin
            last_d = ~last_q & is_penultimate;
        end
    end

    always @(*) begin
        if (restart | last_q) begin
            count_d = 6'd0;
        end else begin
            count_d = count_q + 6'd1;
        end
    end

    spacelink_rs_decoder_register #(.WIDTH(6), .RESET(6'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Evaluates the error locator and the error evaluator at one position of the codeword in eight cycles (the Chien
// search). The first position is the codeword's last symbol, and the others follow in the order of transmission.
//
// Each lane holds eight terms. The coefficients come from the key equation solver one in each cycle, so each lane is
// loaded, and works, one symbol time later than the lane before it. The locator's constant term needs no lane.
module spacelink_rs_decoder_folded_search (
    input wire aclk,
    input wire aresetn,
    // The cycle within the symbol time.
    input wire [2:0] turn,
    // High in the symbol time in whose last cycle `coefficient` is the evaluator's lowest.
    input wire announces,
    // The coefficients of the evaluator and then of the locator, one in each cycle, each with its lowest degree first.
    input wire [7:0] coefficient,
    // High with the outputs for a codeword's first position. The outputs change after cycle 1 of a symbol time.
    output wire is_first,
    // High if the error locator is zero, so that the position has an error.
    output wire is_root,
    // The sum of the locator's terms of odd degree.
    output wire [7:0] odd_terms,
    // The value of the error evaluator, times the power of the position that Forney's formula needs.
    output wire [7:0] evaluator
);
    // The evaluator's terms of this cycle, added over its lanes.
    wire [7:0] evaluator_terms;
    // The locator's terms of this cycle, added over its lanes.
    wire [7:0] locator_terms;
    // The sum to which this cycle's locator terms are added.
    reg [7:0] locator_so_far;
    // Ports of u_evaluator_lane_0.
    wire evaluator_lane_0_restarts;
    reg [7:0] evaluator_lane_0_addend;
    wire [7:0] evaluator_lane_0_oldest;
    // Ports of u_evaluator_lane_1.
    wire evaluator_lane_1_restarts;
    reg [7:0] evaluator_lane_1_addend;
    wire [7:0] evaluator_lane_1_newest;
    // Ports of u_locator_lane_0.
    wire locator_lane_0_restarts;
    reg [7:0] locator_lane_0_addend;
    wire [7:0] locator_lane_0_oldest;
    // Ports of u_locator_lane_1.
    wire locator_lane_1_restarts;
    reg [7:0] locator_lane_1_addend;
    wire [7:0] locator_lane_1_newest;
    // One bit for each lane: high in the symbol time in which the lane is loaded. One further bit follows them.
    reg [4:0] loading_d;
    wire [4:0] loading_q;
    // `coefficient`, one cycle later. The evaluator's lanes load from here, which leaves a cycle for the constant term.
    wire [7:0] delayed_q;
    // The locator's constant term, from its arrival until the previous codeword's search has ended.
    reg [7:0] next_constant_d;
    wire [7:0] next_constant_q;
    // The locator's constant term.
    reg [7:0] constant_term_d;
    wire [7:0] constant_term_q;
    // With two lanes for each polynomial: the first evaluator lane's term, in step with the second lane's.
    wire [7:0] early_evaluator_q;
    // With two lanes for each polynomial: the first locator lane's term, in step with the second lane's.
    wire [7:0] early_locator_q;
    // The sum of the evaluator's terms so far.
    reg [7:0] evaluator_sum_d;
    wire [7:0] evaluator_sum_q;
    // The sums of the locator's odd and even terms so far. They swap places in each cycle, and the newer is lowest.
    wire [15:0] locator_sums_d;
    wire [15:0] locator_sums_q;
    // The evaluator's latest values, with the newest lowest. They wait for the locator's value at the same position.
    reg [23:0] evaluators_d;
    wire [23:0] evaluators_q;
    // The sum of the locator's terms of odd degree.
    reg [7:0] odd_sum_d;
    wire [7:0] odd_sum_q;
    // High if the error locator is zero.
    reg root_d;
    wire root_q;
    // High with the outputs for a codeword's first position.
    reg first_d;
    wire first_q;

    always @(*) begin
        loading_d = loading_q;
        if (&turn) begin
            loading_d = {loading_q[3:0], announces};
        end
    end

    assign evaluator_lane_0_restarts = loading_q[0];

    always @(*) begin
        evaluator_lane_0_addend = 8'd0;
        if (evaluator_lane_0_restarts) begin
            evaluator_lane_0_addend = delayed_q;
        end
    end

    assign locator_lane_0_restarts = loading_q[2];

    always @(*) begin
        locator_lane_0_addend = 8'd0;
        if (locator_lane_0_restarts) begin
            locator_lane_0_addend = coefficient;
        end
    end

    assign evaluator_lane_1_restarts = loading_q[1];

    always @(*) begin
        evaluator_lane_1_addend = 8'd0;
        if (evaluator_lane_1_restarts) begin
            evaluator_lane_1_addend = delayed_q;
        end
    end

    assign locator_lane_1_restarts = loading_q[3];

    always @(*) begin
        locator_lane_1_addend = 8'd0;
        if (locator_lane_1_restarts) begin
            locator_lane_1_addend = coefficient;
        end
    end

    always @(*) begin
        next_constant_d = next_constant_q;
        if (locator_lane_0_restarts & ~(|turn)) begin
            next_constant_d = delayed_q;
        end
    end

    assign evaluator_terms = early_evaluator_q ^ evaluator_lane_1_newest;
    assign locator_terms = early_locator_q ^ locator_lane_1_newest;

    always @(*) begin
        constant_term_d = constant_term_q;
        evaluators_d = evaluators_q;
        odd_sum_d = odd_sum_q;
        root_d = root_q;
        first_d = first_q;
        // The terms of one position arrive in cycles 1 to 7, and in cycle 0 of the next symbol time.
        locator_so_far = locator_sums_q[15:8];
        if (turn == 3'd1) begin
            locator_so_far = 8'd0;
            evaluator_sum_d = evaluator_terms;
            evaluators_d = {evaluators_q[15:0], evaluator_sum_q};
            odd_sum_d = locator_sums_q[15:8];
            root_d = locator_sums_q[15:8] == locator_sums_q[7:0];
            first_d = loading_q[4];
            if (loading_q[3]) begin
                constant_term_d = next_constant_q;
            end
        end else begin
            evaluator_sum_d = evaluator_sum_q ^ evaluator_terms;
            if (turn == 3'd2) begin
                locator_so_far = constant_term_q;
            end
        end
    end

    assign locator_sums_d = {locator_sums_q[7:0], locator_so_far ^ locator_terms};
    assign is_first = first_q;
    assign is_root = root_q;
    assign odd_terms = odd_sum_q;
    assign evaluator = evaluators_q[23:16];

    spacelink_rs_decoder_register #(.WIDTH(5), .RESET(5'h0))
        u_loading (.aclk(aclk), .aresetn(aresetn), .d(loading_d), .q(loading_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_delayed (.aclk(aclk), .aresetn(aresetn), .d(coefficient), .q(delayed_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_next_constant (.aclk(aclk), .aresetn(aresetn), .d(next_constant_d), .q(next_constant_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_constant_term (.aclk(aclk), .aresetn(aresetn), .d(constant_term_d), .q(constant_term_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_early_evaluator (.aclk(aclk), .aresetn(aresetn), .d(evaluator_lane_0_oldest), .q(early_evaluator_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_early_locator (.aclk(aclk), .aresetn(aresetn), .d(locator_lane_0_oldest), .q(early_locator_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_evaluator_sum (.aclk(aclk), .aresetn(aresetn), .d(evaluator_sum_d), .q(evaluator_sum_q));
    spacelink_rs_decoder_register #(.WIDTH(16), .RESET(16'h0))
        u_locator_sums (.aclk(aclk), .aresetn(aresetn), .d(locator_sums_d), .q(locator_sums_q));
    spacelink_rs_decoder_register #(.WIDTH(24), .RESET(24'h0))
        u_evaluators (.aclk(aclk), .aresetn(aresetn), .d(evaluators_d), .q(evaluators_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_odd_sum (.aclk(aclk), .aresetn(aresetn), .d(odd_sum_d), .q(odd_sum_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_root (.aclk(aclk), .aresetn(aresetn), .d(root_d), .q(root_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_first (.aclk(aclk), .aresetn(aresetn), .d(first_d), .q(first_q));

    // Holds the error evaluator's terms of the degrees 0 to 7 in eight cells, and updates one cell in each cycle:
    // multiplies it by its own constant of GF(256), and adds the input.
    spacelink_rs_decoder_evaluator_0_lane u_evaluator_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(evaluator_lane_0_restarts),
        .addend(evaluator_lane_0_addend),
        .oldest(evaluator_lane_0_oldest)
    );

    // Holds the error evaluator's terms of the degrees 8 to 15 in eight cells, and updates one cell in each cycle:
    // multiplies it by its own constant of GF(256), and adds the input.
    spacelink_rs_decoder_evaluator_8_lane u_evaluator_lane_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(evaluator_lane_1_restarts),
        .addend(evaluator_lane_1_addend),
        .newest(evaluator_lane_1_newest)
    );

    // Holds the error locator's terms of the degrees 1 to 8 in eight cells, and updates one cell in each cycle:
    // multiplies it by its own constant of GF(256), and adds the input.
    spacelink_rs_decoder_locator_1_lane u_locator_lane_0 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(locator_lane_0_restarts),
        .addend(locator_lane_0_addend),
        .oldest(locator_lane_0_oldest)
    );

    // Holds the error locator's terms of the degrees 9 to 16 in eight cells, and updates one cell in each cycle:
    // multiplies it by its own constant of GF(256), and adds the input.
    spacelink_rs_decoder_locator_9_lane u_locator_lane_1 (
        .aclk(aclk),
        .aresetn(aresetn),
        .turn(turn),
        .restarts(locator_lane_1_restarts),
        .addend(locator_lane_1_addend),
        .newest(locator_lane_1_newest)
    );
endmodule

// Holds the error evaluator's terms of the degrees 0 to 7 in eight cells, and updates one cell in each cycle:
// multiplies it by its own constant of GF(256), and adds the input.
module spacelink_rs_decoder_evaluator_0_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'hCE;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'h93;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h85;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h23;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h20;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'hEF;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h55;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h50;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_rs_decoder_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the error evaluator's terms of the degrees 8 to 15 in eight cells, and updates one cell in each cycle:
// multiplies it by its own constant of GF(256), and adds the input.
module spacelink_rs_decoder_evaluator_8_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The value that the previous cycle gave to its cell.
    output wire [7:0] newest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h3C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'h1B;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h8C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h4C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h06;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h9F;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'h74;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'hAA;

    // The old value of the cell that is updated in this cycle.
    wire [7:0] oldest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_rs_decoder_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the error locator's terms of the degrees 1 to 8 in eight cells, and updates one cell in each cycle: multiplies
// it by its own constant of GF(256), and adds the input.
module spacelink_rs_decoder_locator_1_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The old value of the cell that is updated in this cycle.
    output wire [7:0] oldest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'h01;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'hE6;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h3B;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'h5F;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'h3E;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h0F;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'hF0;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'h53;

    // The value that the previous cycle gave to its cell.
    wire [7:0] newest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_rs_decoder_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Holds the error locator's terms of the degrees 9 to 16 in eight cells, and updates one cell in each cycle: multiplies
// it by its own constant of GF(256), and adds the input.
module spacelink_rs_decoder_locator_9_lane (
    input wire aclk,
    input wire aresetn,
    // The number of the cell that is updated in this cycle.
    input wire [2:0] turn,
    // High if the cell keeps nothing of its old value.
    input wire restarts,
    // The value that is added to the cell.
    input wire [7:0] addend,
    // The value that the previous cycle gave to its cell.
    output wire [7:0] newest
);
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_0 = 8'hA5;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_1 = 8'h69;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_2 = 8'h1C;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_3 = 8'hC8;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_4 = 8'hC2;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_5 = 8'h62;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_6 = 8'hFE;
    // One bit of the constant factor of each cell, with cell 0 lowest.
    localparam [7:0] FACTOR_BIT_7 = 8'hE0;

    // The old value of the cell that is updated in this cycle.
    wire [7:0] oldest;
    // Ports of u_to_matrix.
    wire [7:0] to_matrix_x;
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // `addend`, in step with the product.
    wire [7:0] added_q;
    // The seven cells before the newest, as a shift register with the latest lowest.
    wire [55:0] cells_d;
    wire [55:0] cells_q;

    assign to_matrix_x = {FACTOR_BIT_7[turn], FACTOR_BIT_6[turn], FACTOR_BIT_5[turn], FACTOR_BIT_4[turn],
        FACTOR_BIT_3[turn], FACTOR_BIT_2[turn], FACTOR_BIT_1[turn], FACTOR_BIT_0[turn]};
    assign oldest = cells_q[55:48];
    assign newest = multiplier_y ^ added_q;
    assign cells_d = {cells_q[47:0], newest};

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_added (.aclk(aclk), .aresetn(aresetn), .d(addend), .q(added_q));
    spacelink_rs_decoder_register #(.WIDTH(56), .RESET(56'h0))
        u_cells (.aclk(aclk), .aresetn(aresetn), .d(cells_d), .q(cells_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(to_matrix_x),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .clears(restarts),
        .matrix(to_matrix_y),
        .x(oldest),
        .y(multiplier_y)
    );
endmodule

// Computes the value of an error by Forney's formula: the error evaluator, divided by the error locator's terms of odd
// degree. The outputs follow the inputs by three steps.
module spacelink_rs_decoder_forney (
    input wire aclk,
    input wire aresetn,
    // High for a codeword's first position.
    input wire is_first,
    // High if the position has an error.
    input wire is_root,
    // The sum of the locator's terms of odd degree.
    input wire [7:0] odd_terms,
    // The value of the error evaluator.
    input wire [7:0] evaluator,
    // `is_first`, in step with `error`.
    output wire was_first,
    // `is_root`, in step with `error`.
    output wire was_root,
    // The octet to add to the received one, in the basis of the channel. It is zero if the position has no error.
    output wire [7:0] error
);
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_0 = 256'hBFFA33166C971944A42B147A2A4010B6F9F1111B7429FF395B63D6EAD08F5546;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_1 = 256'hCCF615E0A608044C5B837D3A144EF0BD85A7B6415545F77F8636371F096796BC;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_2 = 256'hA44A33A8F63B53D3FF28A07EE32E1C8157893131A5DD95FE680A2D15F6F84E20;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_3 = 256'h8522351F6C60B7C23CA7BE89F63EBE412850E5DDF00E9261F1553F7E8037ECA0;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_4 = 256'h60353C9230EE1A731A2C62B96BF5BEF03077A8786361E6690CBFC249DF7E07A0;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_5 = 256'h2A76A2B64F94DE8322692FCAC6A7E3F387644A4D42859F6C4F0C99A92789FE30;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_6 = 256'h92C481D6C457A5F2EABBC1D9A6ED9BBB0E06B6E10938A39D3A8B837AB25131E4;
    // One bit of the inverse of each element of GF(256).
    localparam [255:0] INVERSE_BIT_7 = 256'h774975A38109A96735320C41D555A769B3EFBE27F1B4D46C790AC2FD9193181C;

    // The inverse of `odd_terms`, from the tables.
    wire [7:0] looked_up;
    // Ports of u_to_matrix.
    wire [63:0] to_matrix_y;
    // Ports of u_multiplier.
    wire [7:0] multiplier_y;
    // Ports of u_to_channel.
    wire [7:0] to_channel_y;
    // The inverse of `odd_terms`.
    wire [7:0] inverse_q;
    // The matrix of the multiplication by `evaluator`.
    wire [63:0] numerator_q;
    // The error, in the basis of the channel.
    reg [7:0] correction_d;
    wire [7:0] correction_q;
    // `is_first`, delayed by one, two and three steps.
    wire [2:0] firsts_d;
    wire [2:0] firsts_q;
    // `is_root`, delayed by one, two and three steps.
    wire [2:0] roots_d;
    wire [2:0] roots_q;

    assign looked_up = {INVERSE_BIT_7[odd_terms], INVERSE_BIT_6[odd_terms], INVERSE_BIT_5[odd_terms],
        INVERSE_BIT_4[odd_terms], INVERSE_BIT_3[odd_terms], INVERSE_BIT_2[odd_terms], INVERSE_BIT_1[odd_terms],
        INVERSE_BIT_0[odd_terms]};
    assign firsts_d = {firsts_q[1:0], is_first};
    assign roots_d = {roots_q[1:0], is_root};

    always @(*) begin
        if (~roots_q[1]) begin
            correction_d = 8'd0;
        end else begin
            correction_d = to_channel_y;
        end
    end

    assign was_first = firsts_q[2];
    assign was_root = roots_q[2];
    assign error = correction_q;

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_inverse (.aclk(aclk), .aresetn(aresetn), .d(looked_up), .q(inverse_q));
    spacelink_rs_decoder_register #(.WIDTH(64), .RESET(64'h0))
        u_numerator (.aclk(aclk), .aresetn(aresetn), .d(to_matrix_y), .q(numerator_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_correction (.aclk(aclk), .aresetn(aresetn), .d(correction_d), .q(correction_q));
    spacelink_rs_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_firsts (.aclk(aclk), .aresetn(aresetn), .d(firsts_d), .q(firsts_q));
    spacelink_rs_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_roots (.aclk(aclk), .aresetn(aresetn), .d(roots_d), .q(roots_q));

    // Gives the binary matrix of the multiplication by an element of GF(256). Bit 8i + j is bit i of the product of
    // that element and a^j, where a is the root of the field's polynomial.
    spacelink_rs_decoder_factor_matrix u_to_matrix (
        .x(evaluator),
        .y(to_matrix_y)
    );

    // Multiplies two elements of GF(256), of which one is given as the binary matrix of the multiplication by it. The
    // product follows the factors by one step.
    spacelink_rs_decoder_by_gamma_multiplier u_multiplier (
        .aclk(aclk),
        .aresetn(aresetn),
        .matrix(numerator_q),
        .x(inverse_q),
        .y(multiplier_y)
    );

    // Converts a symbol from the conventional basis to the dual basis (ESA PSS-04-103 appendix B).
    spacelink_rs_decoder_to_dual_basis u_to_channel (
        .x(multiplier_y),
        .y(to_channel_y)
    );
endmodule

// Converts a symbol from the conventional basis to the dual basis (ESA PSS-04-103 appendix B).
module spacelink_rs_decoder_to_dual_basis (
    // The input bits of the XOR network.
    input wire [7:0] x,
    // The output bits. Each is the XOR of some bits of `x`.
    output wire [7:0] y
);
    assign y = {
        ^x[7:1],  // [7]
        ^{x[6:5], x[3], x[0]},  // [6]
        ^{x[6:5], x[3], x[1:0]},  // [5]
        ^{x[3:2], x[0]},  // [4]
        ^{x[7:5], x[3:0]},  // [3]
        ^{x[7:4], x[1]},  // [2]
        ^{x[6], x[4:3], x[1:0]},  // [1]
        ^{x[7:6], x[2:0]}  // [0]
    };
endmodule

// Follows the Chien search through each codeword, gives the address of each position, and judges each codeblock.
//
// A codeword is corrected if the search finds as many errors as the locator's degree promises. An error in the virtual
// fill is not counted, so it makes the codeword uncorrectable.
module spacelink_rs_decoder_tally (
    input wire aclk,
    input wire aresetn,
    // High for one cycle for each position.
    input wire step,
    // High for the first position of a search, which is the codeword's last symbol.
    input wire is_first,
    // High if the position has an error.
    input wire is_root,
    // With `is_first`: the job of the search that begins, as the scheduler gives it.
    input wire [9:0] job,
    // In the step after `is_first`: the code's reach, less the degree of the error locator.
    input wire [5:0] margin,
    // High if the position's symbol is in the buffer. For the first position, it describes the previous codeword.
    output wire is_stored,
    // The address of the position's symbol.
    output wire [12:0] address,
    // High for one cycle when a codeblock has been judged.
    output wire judges,
    // With `judges`: the codeblock's slot.
    output wire [1:0] slot,
    // With `judges`: the number of corrected octets, and above it the verdict in two bits.
    output wire [9:0] outcome,
    // The number of codeblocks that have been judged, modulo twice the number of slots.
    output wire [2:0] decoded
);
    // The frame is good.
    localparam [1:0] VERDICT_GOOD = 2'd0;
    // A codeword has too many errors.
    localparam [1:0] VERDICT_UNCORRECTABLE = 2'd1;
    // The codeblock decodes, but its length, its position or its polarity is in doubt.
    localparam [1:0] VERDICT_DOUBTFUL = 2'd2;
    // The number of errors that the code corrects in a codeword.
    localparam [4:0] REACH = 5'd16;
    // Bit numbers, from the least significant.
    localparam JOB_COLUMN = 4;
    localparam JOB_IS_LAST = 7;
    localparam JOB_IS_VALID = 8;

    // High in the step in which the counts of a codeblock begin again.
    wire clears;
    // With `closing`: high if any codeword of the codeblock so far is uncorrectable.
    wire has_failed;
    // The doubts about the codeblock that is judged.
    wire doubts;
    // The codeblock's verdict.
    reg [1:0] verdict;
    // The job of the search that is running.
    reg [9:0] searching_d;
    wire [9:0] searching_q;
    // The job of the previous search.
    reg [9:0] closed_d;
    wire [9:0] closed_q;
    // The position in the codeword.
    reg [7:0] row_d;
    wire [7:0] row_q;
    // High in the step after `is_first`, when the previous codeword's errors have all been counted.
    reg closing_d;
    wire closing_q;
    // High if the previous position had an error outside the virtual fill.
    reg hit_d;
    wire hit_q;
    // `margin`, plus the number of errors found so far in the codeword.
    reg [4:0] balance_d;
    wire [4:0] balance_q;
    // High if an earlier codeword of the codeblock was uncorrectable, or if this one's locator has too high a degree.
    reg failed_d;
    wire failed_q;
    // The number of errors found so far in the codeblock.
    reg [7:0] corrections_d;
    wire [7:0] corrections_q;
    // The number of codeblocks that have been judged.
    reg [2:0] finished_d;
    wire [2:0] finished_q;

    assign is_stored = searching_q[JOB_IS_VALID];
    assign address = {searching_q[1:0], row_q, searching_q[JOB_COLUMN +: 3]};

    always @(*) begin
        searching_d = searching_q;
        closed_d = closed_q;
        row_d = row_q;
        if (step & is_first) begin
            row_d = 8'd0;
            searching_d = job;
            closed_d = searching_q;
        end else if (step) begin
            row_d = row_q + 8'd1;
        end
    end

    assign clears = closing_q & (closed_q[JOB_IS_LAST] | ~closed_q[JOB_IS_VALID]);
    assign has_failed = failed_q | (balance_q != REACH);

    always @(*) begin
        closing_d = closing_q;
        hit_d = hit_q;
        if (step) begin
            closing_d = is_first;
            hit_d = is_root;
        end
    end

    always @(*) begin
        balance_d = balance_q;
        failed_d = failed_q;
        finished_d = finished_q;
        if (step & closing_q) begin
            balance_d = margin[4:0] + {4'd0, hit_q};
            failed_d = margin[5] | (has_failed & ~clears);
            // A period without a codeword carries the count too, so an upset in the count does not last.
            finished_d = searching_q[2:0];
        end else if (step & hit_q) begin
            balance_d = balance_q + 5'd1;
        end
    end

    always @(*) begin
        corrections_d = corrections_q;
        if (step & clears) begin
            corrections_d = {7'd0, hit_q};
        end else if (step & hit_q) begin
            corrections_d = corrections_q + 8'd1;
        end
    end

    assign doubts = closed_q[9];

    always @(*) begin
        verdict = VERDICT_GOOD;
        if (has_failed) begin
            verdict = VERDICT_UNCORRECTABLE;
        end else if (doubts) begin
            verdict = VERDICT_DOUBTFUL;
        end
    end

    assign judges = step & clears & closed_q[JOB_IS_VALID];
    assign slot = closed_q[1:0];
    assign outcome = {verdict, corrections_q};
    assign decoded = finished_q;

    spacelink_rs_decoder_register #(.WIDTH(10), .RESET(10'h0))
        u_searching (.aclk(aclk), .aresetn(aresetn), .d(searching_d), .q(searching_q));
    spacelink_rs_decoder_register #(.WIDTH(10), .RESET(10'h0))
        u_closed (.aclk(aclk), .aresetn(aresetn), .d(closed_d), .q(closed_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_row (.aclk(aclk), .aresetn(aresetn), .d(row_d), .q(row_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_closing (.aclk(aclk), .aresetn(aresetn), .d(closing_d), .q(closing_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_hit (.aclk(aclk), .aresetn(aresetn), .d(hit_d), .q(hit_q));
    spacelink_rs_decoder_register #(.WIDTH(5), .RESET(5'h0))
        u_balance (.aclk(aclk), .aresetn(aresetn), .d(balance_d), .q(balance_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_failed (.aclk(aclk), .aresetn(aresetn), .d(failed_d), .q(failed_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_corrections (.aclk(aclk), .aresetn(aresetn), .d(corrections_d), .q(corrections_q));
    spacelink_rs_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_finished (.aclk(aclk), .aresetn(aresetn), .d(finished_d), .q(finished_q));
endmodule

// Reads each decoded frame from the buffer, and gives it on a stream. A frame with a FECF is read twice, so that it is
// checked before its first octet leaves.
module spacelink_rs_decoder_frame_reader (
    input wire aclk,
    input wire aresetn,
    // The frames. A lost frame is either left out, or given as zeros.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // The number of codeblocks that have been judged, modulo twice the number of slots.
    input wire [2:0] decoded,
    // For the oldest of those codeblocks: the number of corrected octets, and above it the verdict in two bits.
    input wire [9:0] outcome,
    // High in the cycles in which this block may read the buffer.
    input wire may_read,
    // The octet that was read from the buffer two cycles ago.
    input wire [7:0] fetched,
    // High to read the buffer.
    output reg reads,
    // The address to read.
    output wire [12:0] address,
    // The number of codeblocks whose slots are free again, modulo twice the number of slots.
    output wire [2:0] released,
    // High for one cycle when `verdict` and `corrections` have their values for the next frame.
    output wire frame_done,
    // The frame's verdict. It stays until the frame has left.
    output wire [1:0] verdict,
    // The number of octets that were corrected, or 0 for a lost frame. It stays until the frame has left.
    output wire [7:0] corrections
);
    // The reader waits for a codeblock that has been judged, and for the previous frame to leave.
    localparam [2:0] STATE_WAITING = 3'd0;
    // The frame is read for the check of its FECF.
    localparam [2:0] STATE_CHECKING = 3'd1;
    // The last octets of the check are on their way from the buffer.
    localparam [2:0] STATE_DRAINING = 3'd2;
    // The verdict is given.
    localparam [2:0] STATE_JUDGING = 3'd3;
    // The frame is read for the output.
    localparam [2:0] STATE_SENDING = 3'd4;
    // The frame is good.
    localparam [1:0] VERDICT_GOOD = 2'd0;

    // High while a judged codeblock is in the buffer.
    wire has_codeblock;
    // The verdict, with the result of the FECF check.
    wire [1:0] final_verdict;
    // High when no octet is on its way from the buffer, and none waits for the consumer.
    wire is_empty;
    // Ports of u_cursor.
    wire cursor_restart;
    reg cursor_next_slot;
    wire cursor_is_last;
    // The state of the reader.
    reg [2:0] state_d;
    wire [2:0] state_q;
    // `reads`, delayed by one and two cycles.
    wire [1:0] on_the_way_d;
    wire [1:0] on_the_way_q;
    // The output octet; valid while `full` is high.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // High if the latest octet that was read is the last of its frame.
    reg last_d;
    wire last_q;
    // High while an octet waits for the consumer.
    reg full_d;
    wire full_q;
    // High for one cycle after a verdict.
    reg done_d;
    wire done_q;
    // The latest verdict.
    reg [1:0] judged_d;
    wire [1:0] judged_q;
    // The number of corrections in the latest frame.
    reg [7:0] counted_d;
    wire [7:0] counted_q;

    assign has_codeblock = decoded != released;
    assign is_empty = ~(|on_the_way_q) & ~full_q;
    assign final_verdict = outcome[9:8];

    always @(*) begin
        state_d = state_q;
        judged_d = judged_q;
        counted_d = counted_q;
        reads = 1'b0;
        cursor_next_slot = 1'b0;
        done_d = 1'b0;
        case (state_q)
            STATE_WAITING: begin
                if (has_codeblock & is_empty) begin
                    state_d = STATE_JUDGING;
                end
            end
            STATE_CHECKING: begin
                reads = 1'b0;
                state_d = STATE_DRAINING;
            end
            STATE_DRAINING: begin
                if (is_empty) begin
                    state_d = STATE_JUDGING;
                end
            end
            STATE_JUDGING: begin
                done_d = 1'b1;
                judged_d = final_verdict;
                counted_d = outcome[7:0];
                state_d = STATE_SENDING;
                if (final_verdict != VERDICT_GOOD) begin
                    counted_d = 8'd0;
                end
            end
            STATE_SENDING: begin
                reads = may_read & is_empty;
                if (may_read & is_empty & cursor_is_last) begin
                    cursor_next_slot = 1'b1;
                    state_d = STATE_WAITING;
                end
            end
            default: begin
                state_d = STATE_WAITING;
            end
        endcase
    end

    assign cursor_restart = state_q == STATE_WAITING;
    assign on_the_way_d = {on_the_way_q[0], reads};

    always @(*) begin
        last_d = last_q;
        if (reads) begin
            last_d = cursor_is_last;
        end
    end

    always @(*) begin
        full_d = full_q;
        if (on_the_way_q[1]) begin
            full_d = 1'b1;
        end else if (m_axis_tready) begin
            full_d = 1'b0;
        end
    end

    always @(*) begin
        octet_d = octet_q;
        if (judged_q != VERDICT_GOOD) begin
            octet_d = 8'd0;
        end else if (on_the_way_q[1]) begin
            octet_d = fetched;
        end
    end

    assign m_axis_tdata = octet_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign frame_done = done_q;
    assign verdict = judged_q;
    assign corrections = counted_q;

    spacelink_rs_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_state (.aclk(aclk), .aresetn(aresetn), .d(state_d), .q(state_q));
    spacelink_rs_decoder_register #(.WIDTH(2), .RESET(2'h0))
        u_on_the_way (.aclk(aclk), .aresetn(aresetn), .d(on_the_way_d), .q(on_the_way_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
    spacelink_rs_decoder_register #(.WIDTH(1), .RESET(1'h0))
        u_done (.aclk(aclk), .aresetn(aresetn), .d(done_d), .q(done_q));
    spacelink_rs_decoder_register #(.WIDTH(2), .RESET(2'h0))
        u_judged (.aclk(aclk), .aresetn(aresetn), .d(judged_d), .q(judged_q));
    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_counted (.aclk(aclk), .aresetn(aresetn), .d(counted_d), .q(counted_q));

    // Steps through the octets of a buffer's slots in the order of transmission. Each slot holds one codeblock, with a
    // column for each interleaved codeword and a row for each position in a codeword.
    spacelink_rs_decoder_frame_cursor u_cursor (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(reads),
        .restart(cursor_restart),
        .next_slot(cursor_next_slot),
        .address(address),
        .is_last(cursor_is_last),
        .slots_done(released)
    );
endmodule

// Steps through the octets of a buffer's slots in the order of transmission. Each slot holds one codeblock, with a
// column for each interleaved codeword and a row for each position in a codeword.
module spacelink_rs_decoder_frame_cursor (
    input wire aclk,
    input wire aresetn,
    // High for one cycle to move to the next octet. After the last octet, that is the first again.
    input wire step,
    // High for one cycle to return to the first octet.
    input wire restart,
    // High for one cycle to move to the next slot.
    input wire next_slot,
    // The octet's address: the slot, then the row, and then the column.
    output wire [12:0] address,
    // High at the last octet.
    output wire is_last,
    // The number of slots that have been left, modulo twice the number of slots.
    output wire [2:0] slots_done
);
    // The first row, which follows the virtual fill.
    localparam [7:0] FIRST_ROW = 8'd0;
    // The last row.
    localparam [7:0] LAST_ROW = 8'd222;

    // Counts the columns.
    wire column_ending;
    wire [2:0] column_index;
    // The row.
    reg [7:0] row_d;
    wire [7:0] row_q;
    // The number of slots that have been left.
    reg [2:0] slots_d;
    wire [2:0] slots_q;

    assign address = {slots_q[1:0], row_q, column_index};

    // The test (count & N) == N is first true when a rising count reaches N. This test takes less logic than count ==
    // N, and it also ends a count that an upset has carried past N.
    assign is_last = column_ending & ((row_q & LAST_ROW) == LAST_ROW);

    always @(*) begin
        row_d = row_q;
        if (restart | (step & is_last)) begin
            row_d = FIRST_ROW;
        end else if (step & column_ending) begin
            row_d = row_q + 8'd1;
        end
    end

    always @(*) begin
        slots_d = slots_q;
        if (next_slot) begin
            slots_d = slots_q + 3'd1;
        end
    end

    assign slots_done = slots_q;

    spacelink_rs_decoder_register #(.WIDTH(8), .RESET(8'h0))
        u_row (.aclk(aclk), .aresetn(aresetn), .d(row_d), .q(row_q));
    spacelink_rs_decoder_register #(.WIDTH(3), .RESET(3'h0))
        u_slots (.aclk(aclk), .aresetn(aresetn), .d(slots_d), .q(slots_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_rs_decoder_column_phases u_column (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(step),
        .restart(restart),
        .ending(column_ending),
        .index(column_index)
    );
endmodule

// Flip-flops with a synchronous reset.
module spacelink_rs_decoder_register #(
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
module spacelink_rs_decoder_data_register #(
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
module spacelink_rs_decoder_delay_line #(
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
module spacelink_rs_decoder_lut_ram #(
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

// A RAM with a synchronous read: read_data changes in the cycle after read is high.
module spacelink_rs_decoder_block_ram #(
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
