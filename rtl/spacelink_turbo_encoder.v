// spacelink_turbo_encoder: the turbo_encoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Turns each frame into a turbo codeword.
// It implements CCSDS 131.0-B-5 section 6.
//
// Configuration:
//   --tm-code turbo
//   --rate 1/2
//   --frame-length 1115
//   --width 8
//   --tmr off
//
// The modules follow from the top down, and the storage comes last. All state is in those last modules; every other is
// combinational logic around them. A register x is an instance u_x, with the value x_q and the next value x_d. An upset
// is a bit of state that radiation has flipped.

// All the modules share one file, so their names cannot all match its name.
/* verilator lint_off DECLFILENAME */
`timescale 1ns / 1ps
`default_nettype none

// A row of stages, each of which feeds the next. The instances are in the order of the stream.
module spacelink_turbo_encoder (
    // The only clock.
    input wire aclk,
    // The reset: synchronous, and active low. One clock of it is enough.
    input wire aresetn,
    // Frames of `frame-length` octets.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // Codewords. At rate 1/3 and width 8, four zeros complete the last beat of each.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // A pulse when `tlast` comes early or late. A short frame is padded with zeros, and a long one cut.
    output wire length_error
);
    // Ports of u_turbo.
    wire turbo_m_axis_tdata;
    wire turbo_m_axis_tvalid;
    wire turbo_m_axis_tlast;
    // Ports of u_codeword.
    wire codeword_s_axis_tready;
    wire codeword_m_axis_tdata;
    wire codeword_m_axis_tvalid;
    wire codeword_m_axis_tlast;
    // Ports of u_to_octets.
    wire to_octets_s_axis_tready;
    wire [7:0] to_octets_m_axis_tdata;
    wire to_octets_m_axis_tvalid;
    wire to_octets_m_axis_tlast;
    // Ports of u_out.
    wire out_s_axis_tready;

    // Turns each frame into a turbo codeword, a symbol in each clock (CCSDS 131.0-B-5 6.3).
    spacelink_turbo_encoder_turbo_encoder u_turbo (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(turbo_m_axis_tdata),
        .m_axis_tvalid(turbo_m_axis_tvalid),
        .m_axis_tready(codeword_s_axis_tready),
        .m_axis_tlast(turbo_m_axis_tlast),
        .length_error(length_error)
    );

    // Cuts the timing path of `tready` with a register, and catches the beat that is under way when the consumer
    // stalls.
    spacelink_turbo_encoder_skid_1bit u_codeword (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(turbo_m_axis_tdata),
        .s_axis_tvalid(turbo_m_axis_tvalid),
        .s_axis_tready(codeword_s_axis_tready),
        .s_axis_tlast(turbo_m_axis_tlast),
        .m_axis_tdata(codeword_m_axis_tdata),
        .m_axis_tvalid(codeword_m_axis_tvalid),
        .m_axis_tready(to_octets_s_axis_tready),
        .m_axis_tlast(codeword_m_axis_tlast)
    );

    // Gathers bits into octets, the first highest. `tlast` marks the octet with a packet's last bit.
    spacelink_turbo_encoder_joiner u_to_octets (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(codeword_m_axis_tdata),
        .s_axis_tvalid(codeword_m_axis_tvalid),
        .s_axis_tready(to_octets_s_axis_tready),
        .s_axis_tlast(codeword_m_axis_tlast),
        .m_axis_tdata(to_octets_m_axis_tdata),
        .m_axis_tvalid(to_octets_m_axis_tvalid),
        .m_axis_tready(out_s_axis_tready),
        .m_axis_tlast(to_octets_m_axis_tlast)
    );

    // Cuts the timing paths of `tdata`, `tvalid` and `tlast` with a register.
    spacelink_turbo_encoder_pipe_8bit u_out (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(to_octets_m_axis_tdata),
        .s_axis_tvalid(to_octets_m_axis_tvalid),
        .s_axis_tready(out_s_axis_tready),
        .s_axis_tlast(to_octets_m_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
endmodule

// Turns each frame into a turbo codeword, a symbol in each clock (CCSDS 131.0-B-5 6.3).
//
// A step has a slot for each of its symbols. The first reads encoder a's bit from the frame, and the second b's. Four
// steps of tail follow the frame, in which zeros enter both encoders' cells.
module spacelink_turbo_encoder_turbo_encoder (
    input wire aclk,
    input wire aresetn,
    // The frames.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The codewords.
    output reg m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High for a clock when a frame has the wrong length.
    output wire length_error
);
    // The connection vector G0, which is the feedback.
    localparam [4:0] FEEDBACK = 5'h13;
    // The taps of one symbol, with b's above a's: a connection vector on one of them.
    localparam [9:0] TAPS_0 = 10'h013;
    // The taps of one symbol, with b's above a's: a connection vector on one of them.
    localparam [9:0] TAPS_1 = 10'h01B;
    // The taps of one symbol, with b's above a's: a connection vector on one of them.
    localparam [9:0] TAPS_2 = 10'h013;
    // The taps of one symbol, with b's above a's: a connection vector on one of them.
    localparam [9:0] TAPS_3 = 10'h360;
    // Bit numbers, from the least significant.
    localparam VALID = 0;
    localparam LAST = 1;
    localparam IN_TAIL = 2;

    // The pipeline moves on.
    wire advances;
    // A symbol is begun.
    wire begins;
    // It is the codeword's last.
    wire is_last;
    // Ports of u_store.
    wire store_has_frame;
    wire store_read;
    reg [13:0] store_place;
    wire store_answer;
    wire store_done;
    // Counts the slots of a step.
    wire slot_ending;
    wire slot_index;
    // Counts the steps of the frame, and then of the tail.
    wire steps_step;
    wire steps_checking;
    wire steps_ending;
    wire [13:0] steps_index;
    // Ports of u_permutation.
    wire permutation_is_odd;
    wire [13:0] permutation_place;
    // The symbol whose bit is being read: its slot, whether its step is odd or in the tail, `tlast` and `tvalid`.
    reg [4:0] reading_d;
    wire [4:0] reading_q;
    // The same for the one whose bit enters an encoder.
    reg [4:0] entering_d;
    wire [4:0] entering_q;
    // That bit.
    reg entering_bit_d;
    wire entering_bit_q;
    // The same for the one that is offered.
    reg [4:0] offered_d;
    wire [4:0] offered_q;
    // Encoders a and b: what has entered the cells in this step, above what they held, the oldest lowest.
    reg [4:0] cells_0_d;
    wire [4:0] cells_0_q;
    reg [4:0] cells_1_d;
    wire [4:0] cells_1_q;

    assign advances = ~offered_q[VALID] | m_axis_tready;
    assign begins = advances & store_has_frame;
    assign is_last = slot_ending & steps_ending & steps_checking;
    assign steps_step = begins & slot_ending;
    assign permutation_is_odd = steps_index[0];
    assign store_read = begins & ~steps_checking;

    always @(*) begin
        store_place = steps_index;
        if (slot_index) begin
            store_place = permutation_place;
        end
    end

    assign store_done = begins & is_last;

    always @(*) begin
        reading_d = reading_q;
        entering_d = entering_q;
        entering_bit_d = entering_bit_q;
        offered_d = offered_q;
        if (advances) begin
            reading_d = {slot_index, steps_index[0], steps_checking, is_last, store_has_frame};
            entering_d = reading_q;
            entering_bit_d = store_answer;
            offered_d = entering_q;
        end
    end

    always @(*) begin
        cells_0_d = cells_0_q;
        if (advances & entering_q[VALID] & (entering_q[4] == 1'b0)) begin
            cells_0_d = {~entering_q[IN_TAIL] & (entering_bit_q ^ (^(cells_0_q[4:1] & FEEDBACK[3:0]))), cells_0_q[4:1]};
        end
    end

    always @(*) begin
        cells_1_d = cells_1_q;
        if (advances & entering_q[VALID] & (entering_q[4] == 1'b1)) begin
            cells_1_d = {~entering_q[IN_TAIL] & (entering_bit_q ^ (^(cells_1_q[4:1] & FEEDBACK[3:0]))), cells_1_q[4:1]};
        end
    end

    assign m_axis_tvalid = offered_q[VALID];
    assign m_axis_tlast = offered_q[LAST];

    always @(*) begin
        m_axis_tdata = 1'b0;
        if ({offered_q[4:3], 3'd0} == 5'd0) begin
            m_axis_tdata = ^({cells_1_q, cells_0_q} & TAPS_0);
        end
        if ({offered_q[4:3], 3'd0} == 5'd16) begin
            m_axis_tdata = ^({cells_1_q, cells_0_q} & TAPS_1);
        end
        if ({offered_q[4:3], 3'd0} == 5'd8) begin
            m_axis_tdata = ^({cells_1_q, cells_0_q} & TAPS_2);
        end
        if ({offered_q[4:3], 3'd0} == 5'd24) begin
            m_axis_tdata = ^({cells_1_q, cells_0_q} & TAPS_3);
        end
    end

    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_reading (.aclk(aclk), .aresetn(aresetn), .d(reading_d), .q(reading_q));
    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_entering (.aclk(aclk), .aresetn(aresetn), .d(entering_d), .q(entering_q));
    spacelink_turbo_encoder_data_register #(.WIDTH(1))
        u_entering_bit (.aclk(aclk), .d(entering_bit_d), .q(entering_bit_q));
    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_offered (.aclk(aclk), .aresetn(aresetn), .d(offered_d), .q(offered_q));
    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_cells_0 (.aclk(aclk), .aresetn(aresetn), .d(cells_0_d), .q(cells_0_q));
    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_cells_1 (.aclk(aclk), .aresetn(aresetn), .d(cells_1_d), .q(cells_1_q));

    // Holds two frames, so that one comes in while the other is read, a bit at a time and in any order.
    spacelink_turbo_encoder_frame_store u_store (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .length_error(length_error),
        .has_frame(store_has_frame),
        .read(store_read),
        .place(store_place),
        .answer(store_answer),
        .done(store_done)
    );

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_turbo_encoder_slot_phases u_slot (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(begins),
        .ending(slot_ending),
        .index(slot_index)
    );

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_turbo_encoder_steps_phases u_steps (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(steps_step),
        .checking(steps_checking),
        .ending(steps_ending),
        .index(steps_index)
    );

    // Gives the permutation of CCSDS 131.0-B-5 6.3 one step after another, with additions only.
    spacelink_turbo_encoder_permutation u_permutation (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(steps_step),
        .is_odd(permutation_is_odd),
        .restart(steps_checking),
        .place(permutation_place)
    );
endmodule

// Holds two frames, so that one comes in while the other is read, a bit at a time and in any order.
module spacelink_turbo_encoder_frame_store (
    input wire aclk,
    input wire aresetn,
    // The frames.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // High for a clock when a frame has the wrong length.
    output wire length_error,
    // A whole frame is there to be read.
    output wire has_frame,
    // Reads a bit of it.
    input wire read,
    // That bit's place.
    input wire [13:0] place,
    // The bit that was read last.
    output wire answer,
    // The frame is no longer needed.
    input wire done
);
    // Ports of u_frames.
    wire [7:0] frames_m_axis_tdata;
    wire frames_m_axis_tvalid;
    wire frames_m_axis_tready;
    wire frames_m_axis_tlast;
    // The two frames. The lowest bit of an address says which.
    wire octets_write;
    wire [11:0] octets_write_address;
    wire [11:0] octets_read_address;
    wire [7:0] octets_read_data;
    // The place of the next octet to be stored.
    reg [10:0] filled_d;
    wire [10:0] filled_q;
    // The frames that have been stored, modulo 4.
    reg [1:0] stored_d;
    wire [1:0] stored_q;
    // Those that are done with.
    reg [1:0] finished_d;
    wire [1:0] finished_q;
    // Which bit of its octet was read last, counted from the lowest.
    reg [2:0] wanted_d;
    wire [2:0] wanted_q;

    wire [1:0] frames_m_axis_tready_whole = stored_q - finished_q;
    assign frames_m_axis_tready = ~frames_m_axis_tready_whole[1];
    assign octets_write = frames_m_axis_tvalid & frames_m_axis_tready;
    assign octets_write_address = {filled_q, stored_q[0]};

    always @(*) begin
        filled_d = filled_q;
        stored_d = stored_q;
        if (octets_write & frames_m_axis_tlast) begin
            filled_d = 11'd0;
            stored_d = stored_q + 2'd1;
        end else if (octets_write) begin
            filled_d = filled_q + 11'd1;
        end
    end

    assign has_frame = stored_q != finished_q;
    assign octets_read_address = {place[13:3], finished_q[0]};

    always @(*) begin
        wanted_d = wanted_q;
        if (read) begin
            wanted_d = ~place[2:0];
        end
    end

    assign answer = octets_read_data[wanted_q];

    always @(*) begin
        finished_d = finished_q;
        if (done) begin
            finished_d = finished_q + 2'd1;
        end
    end

    // Bits that nothing needs. The name tells a linter so.
    wire unused = &{frames_m_axis_tready_whole[0]};

    spacelink_turbo_encoder_register #(.WIDTH(11), .RESET(11'h0))
        u_filled (.aclk(aclk), .aresetn(aresetn), .d(filled_d), .q(filled_q));
    spacelink_turbo_encoder_register #(.WIDTH(2), .RESET(2'h0))
        u_stored (.aclk(aclk), .aresetn(aresetn), .d(stored_d), .q(stored_q));
    spacelink_turbo_encoder_register #(.WIDTH(2), .RESET(2'h0))
        u_finished (.aclk(aclk), .aresetn(aresetn), .d(finished_d), .q(finished_q));
    spacelink_turbo_encoder_data_register #(.WIDTH(3)) u_wanted (.aclk(aclk), .d(wanted_d), .q(wanted_q));

    // Gives every frame the link's fixed length: it pads a short one with zeros and drops the excess of a long one.
    spacelink_turbo_encoder_frame_length u_frames (
        .aclk(aclk),
        .aresetn(aresetn),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(frames_m_axis_tdata),
        .m_axis_tvalid(frames_m_axis_tvalid),
        .m_axis_tready(frames_m_axis_tready),
        .m_axis_tlast(frames_m_axis_tlast),
        .length_error(length_error)
    );

    spacelink_turbo_encoder_block_ram #(.WIDTH(8), .ADDRESS(12)) u_octets (
        .aclk(aclk),
        .write(octets_write),
        .write_address(octets_write_address),
        .write_data(frames_m_axis_tdata),
        .read(read),
        .read_address(octets_read_address),
        .read_data(octets_read_data)
    );
endmodule

// Gives every frame the link's fixed length: it pads a short one with zeros and drops the excess of a long one.
//
// If there are check symbols, it sends beats of no meaning in their places after each frame, and once after reset. Its
// output is registered, so the clock enable of a divider is one gate deep.
module spacelink_turbo_encoder_frame_length (
    input wire aclk,
    input wire aresetn,
    // Frames of any length.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // Frames of the right length, each followed by the places of its check symbols.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast,
    // High for a clock when `tlast` has come early or failed to come.
    output wire length_error
);
    // The output register can take a beat.
    wire room;
    // There is a beat for it.
    wire offered;
    // That beat is the input's.
    wire taken;
    // Counts the beats of the frame, and then of the check symbols.
    wire phases_step;
    wire phases_ending;
    // The frame has ended early, and zeros follow.
    wire padding_d;
    wire padding_q;
    // The frame has not ended in time, and its rest is dropped.
    wire dropping_d;
    wire dropping_q;
    // The last beat taken had the wrong `tlast`.
    wire error_d;
    wire error_q;
    // The beat that is offered.
    reg [7:0] data_d;
    wire [7:0] data_q;
    // It ends the codeblock.
    reg last_d;
    wire last_q;
    // There is such a beat.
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

    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_padding (.aclk(aclk), .aresetn(aresetn), .d(padding_d), .q(padding_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_dropping (.aclk(aclk), .aresetn(aresetn), .d(dropping_d), .q(dropping_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_error (.aclk(aclk), .aresetn(aresetn), .d(error_d), .q(error_q));
    spacelink_turbo_encoder_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_turbo_encoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_turbo_encoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .ending(phases_ending)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_turbo_encoder_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1113;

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

    spacelink_turbo_encoder_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_turbo_encoder_slot_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending,
    // Steps taken in this phase.
    output wire index
);
    // All ones, or zeros when the count starts again.
    reg kept;
    // The steps taken in this phase.
    reg count_d;
    wire count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;
    assign index = count_q;

    always @(*) begin
        kept = 1'b1;
        if (last_q) begin
            kept = 1'b0;
        end
    end

    always @(*) begin
        count_d = count_q;
        last_d = last_q;
        if (step) begin
            last_d = ~last_q;
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 1'b1) & kept;
        end
    end

    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_turbo_encoder_steps_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether this is the check phase.
    output wire checking,
    // Whether the next step is the last of its phase.
    output wire ending,
    // Steps taken in this phase.
    output wire [13:0] index
);
    // The count at the last step but one of the data phase.
    localparam [13:0] DATA_PENULTIMATE = 14'd8918;
    // The count at the last step but one of the check phase.
    localparam [13:0] CHECK_PENULTIMATE = 14'd2;

    // The next step is the last but one.
    reg nearly;
    // The steps taken in this phase.
    reg [13:0] count_d;
    wire [13:0] count_q;
    // This is the check phase.
    reg check_d;
    wire check_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    always @(*) begin
        if (checking) begin
            nearly = (count_q & CHECK_PENULTIMATE) == CHECK_PENULTIMATE;
        end else begin
            nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;
        end
    end

    always @(*) begin
        count_d = count_q;
        check_d = check_q;
        last_d = last_q;
        if (step) begin
            check_d = check_q ^ last_q;
            last_d = ~last_q & nearly;
            if (last_q) begin
                count_d = 14'd0;
            end else begin
                count_d = count_q + 14'd1;
            end
        end
    end

    spacelink_turbo_encoder_register #(.WIDTH(14), .RESET(14'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Gives the permutation of CCSDS 131.0-B-5 6.3 one step after another, with additions only.
//
// With m for whether the step is odd, the bit is 2 t + 1 - m of octet c = (p j + 21 m) mod k2, where k2 is the frame's
// length in octets. Each time j has gone round, which is when c is zero again, t takes its next value of 1, 0, 3 and 2,
// and so chooses another prime p.
module spacelink_turbo_encoder_permutation (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // This step is odd.
    input wire is_odd,
    // Goes back to the first step.
    input wire restart,
    // The place of this step's bit in the frame.
    output wire [13:0] place
);
    // k2.
    localparam [11:0] FRAME_OCTETS = 12'd1115;
    // From an even step to the next.
    localparam [4:0] EVEN_STRIDE = 5'd21;
    // From an odd step to the next, in this round: its prime less 21.
    localparam [4:0] ODD_STRIDE_0 = 5'd16;
    // From an odd step to the next, in this round: its prime less 21.
    localparam [4:0] ODD_STRIDE_1 = 5'd10;
    // From an odd step to the next, in this round: its prime less 21.
    localparam [4:0] ODD_STRIDE_2 = 5'd26;
    // From an odd step to the next, in this round: its prime less 21.
    localparam [4:0] ODD_STRIDE_3 = 5'd22;

    // How far the next step's octet is.
    reg [4:0] stride;
    // That octet, before it is brought into the frame.
    wire [10:0] further;
    // The same less k2. Its highest bit says that it is negative.
    wire [11:0] wrapped;
    // The octet, c.
    reg [10:0] octet_d;
    wire [10:0] octet_q;
    // How many times j has gone round. With its lowest bit inverted, that is t.
    reg [1:0] round_d;
    wire [1:0] round_q;

    assign place = {octet_q, round_q[1], ~round_q[0], ~is_odd};

    always @(*) begin
        stride = EVEN_STRIDE;
        if (is_odd & (round_q == 2'd0)) begin
            stride = ODD_STRIDE_0;
        end
        if (is_odd & (round_q == 2'd1)) begin
            stride = ODD_STRIDE_1;
        end
        if (is_odd & (round_q == 2'd2)) begin
            stride = ODD_STRIDE_2;
        end
        if (is_odd & (round_q == 2'd3)) begin
            stride = ODD_STRIDE_3;
        end
    end

    assign further = octet_q + {6'd0, stride};
    assign wrapped = {1'b0, further} - FRAME_OCTETS;

    always @(*) begin
        octet_d = octet_q;
        round_d = round_q;
        if (restart) begin
            octet_d = 11'd0;
            round_d = 2'd0;
        end else if (step) begin
            octet_d = wrapped[10:0];
            if (wrapped[11]) begin
                octet_d = further;
            end
            if (is_odd & (further == FRAME_OCTETS[10:0])) begin
                round_d = round_q + 2'd1;
            end
        end
    end

    spacelink_turbo_encoder_register #(.WIDTH(11), .RESET(11'h0))
        u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_turbo_encoder_register #(.WIDTH(2), .RESET(2'h0))
        u_round (.aclk(aclk), .aresetn(aresetn), .d(round_d), .q(round_q));
endmodule

// Cuts the timing path of `tready` with a register, and catches the beat that is under way when the consumer stalls.
module spacelink_turbo_encoder_skid_1bit (
    input wire aclk,
    input wire aresetn,
    // The stream in.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The stream out.
    output reg m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The beat that the consumer did not take.
    wire data_q;
    // Its `tlast`.
    wire last_q;
    // There is no such beat.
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

    spacelink_turbo_encoder_data_register #(.WIDTH(1)) u_data (.aclk(aclk), .d(m_axis_tdata), .q(data_q));
    spacelink_turbo_encoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(m_axis_tlast), .q(last_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h1))
        u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// Gathers bits into octets, the first highest. `tlast` marks the octet with a packet's last bit.
module spacelink_turbo_encoder_joiner (
    input wire aclk,
    input wire aresetn,
    // The stream in.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The stream out.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // Zeros fill the octet in which a packet has ended.
    wire padding;
    // A bit can be shifted in.
    wire room;
    // One is.
    wire moves;
    // Counts the bits of an octet.
    wire place_ending;
    // The latest eight bits.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // They are an octet, which is offered.
    reg full_d;
    wire full_q;
    // A packet has ended in this octet.
    reg last_d;
    wire last_q;

    assign m_axis_tdata = octet_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign padding = last_q & ~full_q;
    assign room = ~full_q | m_axis_tready;
    assign s_axis_tready = room & ~padding;
    assign moves = room & (s_axis_tvalid | padding);

    always @(*) begin
        octet_d = octet_q;
        if (moves) begin
            octet_d = {octet_q[6:0], s_axis_tdata & ~padding};
        end
    end

    always @(*) begin
        full_d = full_q;
        last_d = last_q;
        if (room) begin
            full_d = moves & place_ending;
            last_d = (last_q & ~full_q) | (s_axis_tvalid & s_axis_tlast);
        end
    end

    spacelink_turbo_encoder_data_register #(.WIDTH(8)) u_octet (.aclk(aclk), .d(octet_d), .q(octet_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));

    // Counts the steps of a data phase and, if there is one, of a check phase, in turn.
    spacelink_turbo_encoder_place_phases u_place (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(moves),
        .ending(place_ending)
    );
endmodule

// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
module spacelink_turbo_encoder_place_phases (
    input wire aclk,
    input wire aresetn,
    // Takes a step.
    input wire step,
    // Whether the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [2:0] DATA_PENULTIMATE = 3'd6;

    // The next step is the last but one.
    wire nearly;
    // All ones, or zeros when the count starts again.
    reg [2:0] kept;
    // The steps taken in this phase.
    reg [2:0] count_d;
    wire [2:0] count_q;
    // The next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign ending = last_q;

    // (count & N) == N first holds when the count reaches N. It takes less logic than equality, and also ends a count
    // that an upset has carried past N.
    assign nearly = (count_q & DATA_PENULTIMATE) == DATA_PENULTIMATE;

    always @(*) begin
        kept = 3'd7;
        if (last_q) begin
            kept = 3'd0;
        end
    end

    always @(*) begin
        count_d = count_q;
        last_d = last_q;
        if (step) begin
            last_d = ~last_q & nearly;
            // A short counter is faster with a mask than with a synchronous clear.
            count_d = (count_q + 3'd1) & kept;
        end
    end

    spacelink_turbo_encoder_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Cuts the timing paths of `tdata`, `tvalid` and `tlast` with a register.
module spacelink_turbo_encoder_pipe_8bit (
    input wire aclk,
    input wire aresetn,
    // The stream in.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The stream out.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // The beat that is offered.
    reg [7:0] data_d;
    wire [7:0] data_q;
    // Its `tlast`.
    reg last_d;
    wire last_q;
    // There is such a beat.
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

    spacelink_turbo_encoder_data_register #(.WIDTH(8)) u_data (.aclk(aclk), .d(data_d), .q(data_q));
    spacelink_turbo_encoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(last_d), .q(last_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
endmodule

// Flip-flops with a synchronous reset.
module spacelink_turbo_encoder_register #(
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
module spacelink_turbo_encoder_data_register #(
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
module spacelink_turbo_encoder_block_ram #(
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
