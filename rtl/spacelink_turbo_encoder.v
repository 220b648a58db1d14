// spacelink_turbo_encoder: the turbo_encoder core of Spacelink 0.1.0.
// Generated from Rust-HDL; do not edit.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Encodes each frame as a turbo codeword.
// It implements CCSDS 131.0-B-5 section 6.
//
// Configuration:
//   --tm-code turbo
//   --rate 1/2
//   --frame-length 1115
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

// Encodes each frame as a turbo codeword.
//
// The stream passes through these instances in turn: u_turbo, u_codeword, u_to_octets, u_out.
module spacelink_turbo_encoder (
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
    // Codewords. At rate 1/3 and width 8, the last beat of each codeword is padded with four zeros.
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

    // Encodes each frame as a turbo codeword, at one symbol per cycle (CCSDS 131.0-B-5 6.3).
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

    // A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
    // accepted in the cycle in which the consumer stalls.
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

    // Packs bits into octets, with the first bit highest. `tlast` marks the octet that holds a packet's last bit.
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

    // A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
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

// Encodes each frame as a turbo codeword, at one symbol per cycle (CCSDS 131.0-B-5 6.3).
//
// Each trellis step encodes one frame bit, and takes one time slot for each symbol that it outputs. Slot 0 reads the
// frame bit for component encoder a, and slot 1 reads the permuted frame bit for component encoder b. Four tail steps
// follow the frame, in which zeros enter the shift registers of both encoders.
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
    // High for one cycle when a frame has the wrong length.
    output wire length_error
);
    // The feedback connection vector, G0.
    localparam [4:0] FEEDBACK = 5'h13;
    // The taps that give one output symbol. Bits 4 to 0 apply to encoder a and bits 9 to 5 to encoder b. One half is a
    // connection vector, and the other half is zero.
    localparam [9:0] TAPS_0 = 10'h013;
    // The taps that give one output symbol. Bits 4 to 0 apply to encoder a and bits 9 to 5 to encoder b. One half is a
    // connection vector, and the other half is zero.
    localparam [9:0] TAPS_1 = 10'h01B;
    // The taps that give one output symbol. Bits 4 to 0 apply to encoder a and bits 9 to 5 to encoder b. One half is a
    // connection vector, and the other half is zero.
    localparam [9:0] TAPS_2 = 10'h013;
    // The taps that give one output symbol. Bits 4 to 0 apply to encoder a and bits 9 to 5 to encoder b. One half is a
    // connection vector, and the other half is zero.
    localparam [9:0] TAPS_3 = 10'h360;
    // Bit numbers, from the least significant.
    localparam VALID = 0;
    localparam LAST = 1;
    localparam IN_TAIL = 2;

    // The clock enable of the pipeline: high unless `m_axis` is stalled.
    wire advances;
    // High when a new symbol enters the pipeline.
    wire begins;
    // High if the next symbol to enter the pipeline is the last of its codeword.
    wire is_last;
    // Ports of u_store.
    wire store_has_frame;
    wire store_read;
    reg [13:0] store_read_index;
    wire store_read_data;
    wire store_done;
    // Counts the time slots (output symbols) of a trellis step.
    wire slot_ending;
    wire slot_index;
    // Counts the trellis steps of the frame, and then the four tail steps.
    wire steps_step;
    wire steps_checking;
    wire steps_ending;
    wire [13:0] steps_index;
    // Ports of u_permutation.
    wire permutation_is_odd;
    wire [13:0] permutation_bit_index;
    // The control word of the symbol in stage 1, which reads the frame bit. Bit 0 is `tvalid` and bit 1 is `tlast`. Bit
    // 2 is high in a tail step, bit 3 is high in an odd step, and the higher bits are the slot.
    reg [4:0] read_control_d;
    wire [4:0] read_control_q;
    // The control word of the symbol in stage 2, which shifts the frame bit into a component encoder. The fields are
    // those of `read_control`.
    reg [4:0] encode_control_d;
    wire [4:0] encode_control_q;
    // The frame bit that stage 2 shifts into a component encoder.
    reg encode_bit_d;
    wire encode_bit_q;
    // The control word of the symbol in stage 3, which is on `m_axis`. The fields are those of `read_control`.
    reg [4:0] output_control_d;
    wire [4:0] output_control_q;
    // The shift register of a component encoder: index 0 is encoder a, and index 1 is encoder b. Bit 4 is the value
    // that entered in this step. Bits 3 to 0 are the state before this step, with the oldest value in bit 0.
    reg [4:0] cells_0_d;
    wire [4:0] cells_0_q;
    reg [4:0] cells_1_d;
    wire [4:0] cells_1_q;

    assign advances = ~output_control_q[VALID] | m_axis_tready;
    assign begins = advances & store_has_frame;
    assign is_last = slot_ending & steps_ending & steps_checking;
    assign steps_step = begins & slot_ending;
    assign permutation_is_odd = steps_index[0];
    assign store_read = begins & ~steps_checking;

    always @(*) begin
        store_read_index = steps_index;
        if (slot_index) begin
            store_read_index = permutation_bit_index;
        end
    end

    assign store_done = begins & is_last;

    always @(*) begin
        read_control_d = read_control_q;
        encode_control_d = encode_control_q;
        encode_bit_d = encode_bit_q;
        output_control_d = output_control_q;
        if (advances) begin
            read_control_d = {slot_index, steps_index[0], steps_checking, is_last, store_has_frame};
            encode_control_d = read_control_q;
            encode_bit_d = store_read_data;
            output_control_d = encode_control_q;
        end
    end

    always @(*) begin
        cells_0_d = cells_0_q;
        if (advances & encode_control_q[VALID] & ~encode_control_q[4]) begin
            cells_0_d = {~encode_control_q[IN_TAIL] & (encode_bit_q ^ (^(cells_0_q[4:1] & FEEDBACK[3:0]))),
                cells_0_q[4:1]};
        end
    end

    always @(*) begin
        cells_1_d = cells_1_q;
        if (advances & encode_control_q[VALID] & encode_control_q[4]) begin
            cells_1_d = {~encode_control_q[IN_TAIL] & (encode_bit_q ^ (^(cells_1_q[4:1] & FEEDBACK[3:0]))),
                cells_1_q[4:1]};
        end
    end

    assign m_axis_tvalid = output_control_q[VALID];
    assign m_axis_tlast = output_control_q[LAST];

    always @(*) begin
        m_axis_tdata = 1'b0;
        case ({output_control_q[4:3], 3'd0})
            5'd0: begin
                m_axis_tdata = ^({cells_1_q, cells_0_q} & TAPS_0);
            end
            5'd16: begin
                m_axis_tdata = ^({cells_1_q, cells_0_q} & TAPS_1);
            end
            5'd8: begin
                m_axis_tdata = ^({cells_1_q, cells_0_q} & TAPS_2);
            end
            5'd24: begin
                m_axis_tdata = ^({cells_1_q, cells_0_q} & TAPS_3);
            end
            default: ;
        endcase
    end

    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_read_control (.aclk(aclk), .aresetn(aresetn), .d(read_control_d), .q(read_control_q));
    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_encode_control (.aclk(aclk), .aresetn(aresetn), .d(encode_control_d), .q(encode_control_q));
    spacelink_turbo_encoder_data_register #(.WIDTH(1)) u_encode_bit (.aclk(aclk), .d(encode_bit_d), .q(encode_bit_q));
    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_output_control (.aclk(aclk), .aresetn(aresetn), .d(output_control_d), .q(output_control_q));
    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_cells_0 (.aclk(aclk), .aresetn(aresetn), .d(cells_0_d), .q(cells_0_q));
    spacelink_turbo_encoder_register #(.WIDTH(5), .RESET(5'h0))
        u_cells_1 (.aclk(aclk), .aresetn(aresetn), .d(cells_1_d), .q(cells_1_q));

    // A double frame buffer. One frame is written while the other is read, one bit at a time and in any order.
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
        .read_index(store_read_index),
        .read_data(store_read_data),
        .done(store_done)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_turbo_encoder_slot_phases u_slot (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(begins),
        .ending(slot_ending),
        .index(slot_index)
    );

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_turbo_encoder_steps_phases u_steps (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(steps_step),
        .checking(steps_checking),
        .ending(steps_ending),
        .index(steps_index)
    );

    // Generates the turbo code's permutation (CCSDS 131.0-B-5 6.3) one step at a time, using only additions.
    spacelink_turbo_encoder_permutation u_permutation (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(steps_step),
        .is_odd(permutation_is_odd),
        .restart(steps_checking),
        .bit_index(permutation_bit_index)
    );
endmodule

// A double frame buffer. One frame is written while the other is read, one bit at a time and in any order.
module spacelink_turbo_encoder_frame_store (
    input wire aclk,
    input wire aresetn,
    // The frames.
    input wire [7:0] s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // High for one cycle when a frame has the wrong length.
    output wire length_error,
    // High while a complete frame is available for reading.
    output wire has_frame,
    // Reads one bit of the frame.
    input wire read,
    // With `read`: the index of the bit within the frame, where 0 is the first bit.
    input wire [13:0] read_index,
    // The bit from the most recent read. Valid from the cycle after `read`.
    output wire read_data,
    // Releases the frame that is being read, so that its buffer can be written again.
    input wire done
);
    // Ports of u_frames.
    wire [7:0] frames_m_axis_tdata;
    wire frames_m_axis_tvalid;
    wire frames_m_axis_tready;
    wire frames_m_axis_tlast;
    // The octets of both frames. Bit 0 of the address selects the frame.
    wire octets_write;
    wire [11:0] octets_write_address;
    wire [11:0] octets_read_address;
    wire [7:0] octets_read_data;
    // The index within its frame of the next octet to be stored.
    reg [10:0] write_index_d;
    wire [10:0] write_index_q;
    // The number of frames that have been stored, modulo 4.
    reg [1:0] stored_d;
    wire [1:0] stored_q;
    // The number of frames that have been released by `done`, modulo 4.
    reg [1:0] finished_d;
    wire [1:0] finished_q;
    // Selects the requested bit from the octet that was read last. 0 is the least significant bit.
    reg [2:0] bit_select_d;
    wire [2:0] bit_select_q;

    wire [1:0] frames_m_axis_tready_difference = stored_q - finished_q;
    assign frames_m_axis_tready = ~frames_m_axis_tready_difference[1];
    assign octets_write = frames_m_axis_tvalid & frames_m_axis_tready;
    assign octets_write_address = {write_index_q, stored_q[0]};

    always @(*) begin
        write_index_d = write_index_q;
        stored_d = stored_q;
        if (octets_write & frames_m_axis_tlast) begin
            write_index_d = 11'd0;
            stored_d = stored_q + 2'd1;
        end else if (octets_write) begin
            write_index_d = write_index_q + 11'd1;
        end
    end

    assign has_frame = stored_q != finished_q;
    assign octets_read_address = {read_index[13:3], finished_q[0]};

    always @(*) begin
        bit_select_d = bit_select_q;
        if (read) begin
            bit_select_d = ~read_index[2:0];
        end
    end

    assign read_data = octets_read_data[bit_select_q];

    always @(*) begin
        finished_d = finished_q;
        if (done) begin
            finished_d = finished_q + 2'd1;
        end
    end

    // No logic reads these bits. Linters accept that in a signal named unused.
    wire unused = &{frames_m_axis_tready_difference[0]};

    spacelink_turbo_encoder_register #(.WIDTH(11), .RESET(11'h0))
        u_write_index (.aclk(aclk), .aresetn(aresetn), .d(write_index_d), .q(write_index_q));
    spacelink_turbo_encoder_register #(.WIDTH(2), .RESET(2'h0))
        u_stored (.aclk(aclk), .aresetn(aresetn), .d(stored_d), .q(stored_q));
    spacelink_turbo_encoder_register #(.WIDTH(2), .RESET(2'h0))
        u_finished (.aclk(aclk), .aresetn(aresetn), .d(finished_d), .q(finished_q));
    spacelink_turbo_encoder_data_register #(.WIDTH(3)) u_bit_select (.aclk(aclk), .d(bit_select_d), .q(bit_select_q));

    // Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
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

// Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
//
// If the code has check symbols, placeholder beats for them follow each frame, and one set of placeholders is also sent
// after reset. The data of a placeholder beat is meaningless. The output is registered, so that the clock enable of a
// Reed-Solomon divider after this block is only one gate deep.
module spacelink_turbo_encoder_frame_length (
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

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_turbo_encoder_phases u_phases (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(phases_step),
        .ending(phases_ending)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_turbo_encoder_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High if the next step is the last of its phase.
    output wire ending
);
    // The count at the last step but one of the data phase.
    localparam [10:0] DATA_PENULTIMATE = 11'd1113;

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

    spacelink_turbo_encoder_register #(.WIDTH(11), .RESET(11'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_turbo_encoder_slot_phases (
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

    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_turbo_encoder_steps_phases (
    input wire aclk,
    input wire aresetn,
    // The count enable: advances the counter by one step.
    input wire step,
    // High during the check phase.
    output wire checking,
    // High if the next step is the last of its phase.
    output wire ending,
    // The number of steps taken in the current phase.
    output wire [13:0] index
);
    // The count at the last step but one of the data phase.
    localparam [13:0] DATA_PENULTIMATE = 14'd8918;
    // The count at the last step but one of the check phase.
    localparam [13:0] CHECK_PENULTIMATE = 14'd2;

    // High if the next step is the last but one of its phase.
    reg is_penultimate;
    // The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    // so that synthesis can use the flip-flops' synchronous reset.
    reg [13:0] count_d;
    wire [13:0] count_q;
    // High during the check phase.
    reg check_d;
    wire check_q;
    // High if the next step is the last of its phase.
    reg last_d;
    wire last_q;

    assign checking = check_q;
    assign ending = last_q;
    assign index = count_q;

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
            count_d = 14'd0;
        end else if (step) begin
            count_d = count_q + 14'd1;
        end
    end

    spacelink_turbo_encoder_register #(.WIDTH(14), .RESET(14'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_check (.aclk(aclk), .aresetn(aresetn), .d(check_d), .q(check_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// Generates the turbo code's permutation (CCSDS 131.0-B-5 6.3) one step at a time, using only additions.
//
// Let k2 be the frame length in octets, m be 1 in odd steps and 0 in even steps, and j count the pairs of steps modulo
// k2. A step reads bit 2 t + 1 - m of octet c = (p j + 21 m) mod k2, where bit 0 is the first bit of the octet. Each
// time j wraps, c returns to zero and t takes the next value in the sequence 1, 0, 3, 2. The value of t selects the
// prime p.
module spacelink_turbo_encoder_permutation (
    input wire aclk,
    input wire aresetn,
    // Advances to the next step.
    input wire step,
    // High if the number of the current step, counted from 0, is odd.
    input wire is_odd,
    // Returns to the first step.
    input wire restart,
    // The index within the frame of the bit that the current step reads.
    output wire [13:0] bit_index
);
    // The frame length in octets, k2.
    localparam [11:0] FRAME_OCTETS = 12'd1115;
    // The distance in octets from an even step to the next step.
    localparam [4:0] EVEN_STRIDE = 5'd21;
    // The distance in octets from an odd step to the next step, for one value of `round`: the prime p minus 21.
    localparam [4:0] ODD_STRIDE_0 = 5'd16;
    // The distance in octets from an odd step to the next step, for one value of `round`: the prime p minus 21.
    localparam [4:0] ODD_STRIDE_1 = 5'd10;
    // The distance in octets from an odd step to the next step, for one value of `round`: the prime p minus 21.
    localparam [4:0] ODD_STRIDE_2 = 5'd26;
    // The distance in octets from an odd step to the next step, for one value of `round`: the prime p minus 21.
    localparam [4:0] ODD_STRIDE_3 = 5'd22;

    // The distance in octets from the current step's octet to the next step's octet.
    reg [4:0] stride;
    // The index of the next step's octet, before it is reduced modulo the frame length.
    wire [10:0] unwrapped;
    // `unwrapped` minus the frame length in octets. The highest bit is set if the result is negative.
    wire [11:0] wrapped;
    // The index c of the octet that the current step reads.
    reg [10:0] octet_d;
    wire [10:0] octet_q;
    // The number of times that j has wrapped. Inverting bit 0 of this count gives t.
    reg [1:0] round_d;
    wire [1:0] round_q;

    assign bit_index = {octet_q, round_q[1], ~round_q[0], ~is_odd};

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

    assign unwrapped = octet_q + {6'd0, stride};
    assign wrapped = {1'b0, unwrapped} - FRAME_OCTETS;

    always @(*) begin
        octet_d = octet_q;
        round_d = round_q;
        if (restart) begin
            octet_d = 11'd0;
            round_d = 2'd0;
        end else if (step) begin
            octet_d = wrapped[10:0];
            if (wrapped[11]) begin
                octet_d = unwrapped;
            end
            if (is_odd & (unwrapped == FRAME_OCTETS[10:0])) begin
                round_d = round_q + 2'd1;
            end
        end
    end

    spacelink_turbo_encoder_register #(.WIDTH(11), .RESET(11'h0))
        u_octet (.aclk(aclk), .aresetn(aresetn), .d(octet_d), .q(octet_q));
    spacelink_turbo_encoder_register #(.WIDTH(2), .RESET(2'h0))
        u_round (.aclk(aclk), .aresetn(aresetn), .d(round_d), .q(round_q));
endmodule

// A skid buffer, which cuts the timing path of `tready` with a register. The buffer stores the one beat that is
// accepted in the cycle in which the consumer stalls.
module spacelink_turbo_encoder_skid_1bit (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output reg m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output reg m_axis_tlast
);
    // The `tdata` of the beat that the consumer did not take; valid while `empty` is low.
    wire data_q;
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

    spacelink_turbo_encoder_data_register #(.WIDTH(1)) u_data (.aclk(aclk), .d(m_axis_tdata), .q(data_q));
    spacelink_turbo_encoder_data_register #(.WIDTH(1)) u_last (.aclk(aclk), .d(m_axis_tlast), .q(last_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h1))
        u_empty (.aclk(aclk), .aresetn(aresetn), .d(empty_d), .q(empty_q));
endmodule

// Packs bits into octets, with the first bit highest. `tlast` marks the octet that holds a packet's last bit.
module spacelink_turbo_encoder_joiner (
    input wire aclk,
    input wire aresetn,
    // The input stream.
    input wire s_axis_tdata,
    input wire s_axis_tvalid,
    output wire s_axis_tready,
    input wire s_axis_tlast,
    // The output stream.
    output wire [7:0] m_axis_tdata,
    output wire m_axis_tvalid,
    input wire m_axis_tready,
    output wire m_axis_tlast
);
    // High while zeros are shifted in to complete the last octet of a packet.
    wire padding;
    // High if the shift register can take a bit in this cycle.
    wire room;
    // High if an input bit or a padding bit is shifted in during this cycle.
    wire shifts;
    // Counts the bits of an octet.
    wire place_ending;
    // The shift register with the latest eight bits, the newest in bit 0.
    reg [7:0] octet_d;
    wire [7:0] octet_q;
    // High while `octet` holds a complete octet, which is valid on `m_axis`.
    reg full_d;
    wire full_q;
    // High if the current octet holds the last bit of a packet.
    reg last_d;
    wire last_q;

    assign m_axis_tdata = octet_q;
    assign m_axis_tvalid = full_q;
    assign m_axis_tlast = last_q;
    assign padding = last_q & ~full_q;
    assign room = ~full_q | m_axis_tready;
    assign s_axis_tready = room & ~padding;
    assign shifts = room & (s_axis_tvalid | padding);

    always @(*) begin
        octet_d = octet_q;
        if (shifts) begin
            octet_d = {octet_q[6:0], s_axis_tdata & ~padding};
        end
    end

    always @(*) begin
        full_d = full_q;
        last_d = last_q;
        if (room) begin
            full_d = shifts & place_ending;
            last_d = (last_q & ~full_q) | (s_axis_tvalid & s_axis_tlast);
        end
    end

    spacelink_turbo_encoder_data_register #(.WIDTH(8)) u_octet (.aclk(aclk), .d(octet_d), .q(octet_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_full (.aclk(aclk), .aresetn(aresetn), .d(full_d), .q(full_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));

    // A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
    // Without a check phase, it is a plain modulo counter.
    spacelink_turbo_encoder_place_phases u_place (
        .aclk(aclk),
        .aresetn(aresetn),
        .step(shifts),
        .ending(place_ending)
    );
endmodule

// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps. Without
// a check phase, it is a plain modulo counter.
module spacelink_turbo_encoder_place_phases (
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

    spacelink_turbo_encoder_register #(.WIDTH(3), .RESET(3'h0))
        u_count (.aclk(aclk), .aresetn(aresetn), .d(count_d), .q(count_q));
    spacelink_turbo_encoder_register #(.WIDTH(1), .RESET(1'h0))
        u_last (.aclk(aclk), .aresetn(aresetn), .d(last_d), .q(last_q));
endmodule

// A pipeline register, which cuts the timing paths of `tdata`, `tvalid` and `tlast`.
module spacelink_turbo_encoder_pipe_8bit (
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
    // FSM re-encoding is switched off, because it would remove the logic that recovers from unused states.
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

// A RAM with a synchronous read: read_data changes in the cycle after read is high.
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
    // No core uses the read data when it reads and writes the same address in the same cycle.
    (* no_rw_check *) reg [WIDTH-1:0] state[0:(1<<ADDRESS)-1];
    reg [WIDTH-1:0] state_out;

    always @(posedge aclk) if (write) state[write_address] <= write_data;
    always @(posedge aclk) if (read) state_out <= state[read_address];
    assign read_data = state_out;
endmodule

`default_nettype wire
/* verilator lint_on DECLFILENAME */
