// A simulation model of the 7-series block RAMs, for which Yosys has no behavioural model. It covers only the
// configuration that Yosys uses for these cores: port A writes, port B reads with one cycle of latency, and both are at
// most 18 bits wide. Any other configuration stops the simulation. A word that is read while it is being written is
// returned inverted, because a core must not depend on its value.
//
// With SIZE 1 the module models a RAMB18E1. With SIZE 2 it models a RAMB36E1 that is not cascaded.
module spacelink_block_ram #(
    parameter SIZE = 1, RAM_EXTENSION_A = "NONE", RAM_EXTENSION_B = "NONE",
    parameter DOA_REG = 0, DOB_REG = 0, INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0,
    parameter RAM_MODE = "TDP", WRITE_MODE_A = "", WRITE_MODE_B = "",
    parameter READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0
) (
    input wire CLKARDCLK, CLKBWRCLK, ENARDEN, ENBWREN, REGCEAREGCE, REGCEB,
    input wire RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB,
    input wire [2*SIZE+11:0] ADDRARDADDR, ADDRBWRADDR,
    input wire [16*SIZE-1:0] DIADI, DIBDI,
    input wire [2*SIZE-1:0] DIPADIP, DIPBDIP, WEA,
    input wire [4*SIZE-1:0] WEBWE,
    output wire [16*SIZE-1:0] DOADO, DOBDO,
    output wire [2*SIZE-1:0] DOPADOP, DOPBDOP
);
    localparam SHIFT = $clog2(WRITE_WIDTH_A - WRITE_WIDTH_A / 9);
    reg [17:0] words[0:(16384*SIZE>>SHIFT)-1];
    reg [17:0] out;

    wire [SIZE+12:0] written = ADDRARDADDR[SIZE+12:0] >> SHIFT, read = ADDRBWRADDR[SIZE+12:0] >> SHIFT;
    wire writing = ENARDEN && WEA[0];
    wire collides = writing && written == read;
    assign DOBDO = out[15:0], DOPBDOP = out[17:16];
    always @(posedge CLKARDCLK) begin
        if (RAM_MODE != "TDP" || DOB_REG || READ_WIDTH_A || WRITE_WIDTH_B || READ_WIDTH_B != WRITE_WIDTH_A) $stop;
        if (RAM_EXTENSION_A != "NONE" || RAM_EXTENSION_B != "NONE" || WRITE_WIDTH_A > 18) $stop;
        if (RSTRAMB || (WRITE_WIDTH_A == 18 && WEA[0] != WEA[1])) $stop;
        if (writing) words[written] <= {DIPADIP[1:0], DIADI[15:0]};
    end
    always @(posedge CLKBWRCLK) if (ENBWREN) out <= words[read] ^ {18{collides}};
endmodule
