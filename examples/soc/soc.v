// An example system: a PicoRV32 processor with 32 KiB of RAM, and spacelink_tmtc on its bus. The core's command pulse
// output resets the processor and its bus adapter, but not the core or the RAM.
// SPDX-License-Identifier: MIT OR Apache-2.0
`timescale 1ns / 1ps
module soc #(
    // The firmware, as a $readmemh file of 32-bit words.
    parameter FIRMWARE = "firmware.hex"
) (
    input wire aclk,
    input wire aresetn,
    input wire [1:0] tc_clk,
    input wire [1:0] tc_data,
    input wire [1:0] tc_active,
    input wire [1:0] rf_available,
    output wire tm_clk,
    output wire tm_data,
    output wire time_strobe
);
    wire pulse, irq;
    // The processor's native memory interface. The signals with `ahead` in their names announce an access one cycle
    // early.
    wire valid, ahead_read, ahead_write;
    wire [31:0] address, write_data, ahead_address, ahead_data;
    wire [3:0] strobes, ahead_strobes;
    // The RAM is at address 0, and the core's registers are at 0x40000000.
    wire is_for_core = address[30];
    wire core_answers;
    wire [31:0] core_data;
    wire [31:0] awaddr, wdata, araddr, rdata;
    wire [3:0] wstrb;
    wire awvalid, awready, wvalid, wready, bvalid, bready, arvalid, arready, rvalid, rready;

    // AXI4-Lite does not allow a master to vanish in the middle of an access. So the processor's reset begins only
    // between two accesses to the core, which is at most a few cycles after the pulse has risen.
    reg processor_runs;
    always @(posedge aclk) processor_runs <= aresetn && (!pulse || (processor_runs && valid && is_for_core));

    reg [31:0] ram[0:8191];
    reg [31:0] ram_data;
    integer lane;
    initial $readmemh(FIRMWARE, ram);
    always @(posedge aclk) begin
        if (ahead_read) ram_data <= ram[ahead_address[14:2]];
        for (lane = 0; lane < 4; lane = lane + 1)
            if (ahead_write && !ahead_address[30] && ahead_strobes[lane])
                ram[ahead_address[14:2]][8*lane+:8] <= ahead_data[8*lane+:8];
    end

    // The firmware sleeps until the core's interrupt, number 3, is high. It needs no interrupt handler.
    picorv32 #(.BARREL_SHIFTER(1), .ENABLE_IRQ(1), .LATCHED_IRQ(32'hFFFF_FFF7), .STACKADDR(32'h8000)) processor (
        .clk(aclk), .resetn(processor_runs), .irq({28'd0, irq, 3'd0}),
        .mem_valid(valid), .mem_addr(address), .mem_wdata(write_data), .mem_wstrb(strobes),
        .mem_ready(!is_for_core || core_answers), .mem_rdata(is_for_core ? core_data : ram_data),
        .mem_la_read(ahead_read), .mem_la_write(ahead_write), .mem_la_addr(ahead_address),
        .mem_la_wdata(ahead_data), .mem_la_wstrb(ahead_strobes),
        .pcpi_wr(1'b0), .pcpi_rd(32'd0), .pcpi_wait(1'b0), .pcpi_ready(1'b0)
    );

    picorv32_axi_adapter adapter (
        .clk(aclk), .resetn(processor_runs),
        .mem_valid(processor_runs && valid && is_for_core), .mem_instr(1'b0), .mem_ready(core_answers),
        .mem_addr(address), .mem_wdata(write_data), .mem_wstrb(strobes), .mem_rdata(core_data),
        .mem_axi_awaddr(awaddr), .mem_axi_awvalid(awvalid), .mem_axi_awready(awready),
        .mem_axi_wdata(wdata), .mem_axi_wstrb(wstrb), .mem_axi_wvalid(wvalid), .mem_axi_wready(wready),
        .mem_axi_bvalid(bvalid), .mem_axi_bready(bready),
        .mem_axi_araddr(araddr), .mem_axi_arvalid(arvalid), .mem_axi_arready(arready),
        .mem_axi_rdata(rdata), .mem_axi_rvalid(rvalid), .mem_axi_rready(rready)
    );

    spacelink_tmtc link (
        .aclk(aclk), .aresetn(aresetn),
        .tc_clk(tc_clk), .tc_data(tc_data), .tc_active(tc_active), .rf_available(rf_available),
        .tm_clk(tm_clk), .tm_data(tm_data), .time_strobe(time_strobe), .pulse(pulse), .irq(irq), .clcw(),
        .s_axil_awaddr(awaddr[8:0]), .s_axil_awvalid(awvalid), .s_axil_awready(awready),
        .s_axil_wdata(wdata), .s_axil_wstrb(wstrb), .s_axil_wvalid(wvalid), .s_axil_wready(wready),
        .s_axil_bresp(), .s_axil_bvalid(bvalid), .s_axil_bready(bready),
        .s_axil_araddr(araddr[8:0]), .s_axil_arvalid(arvalid), .s_axil_arready(arready),
        .s_axil_rdata(rdata), .s_axil_rresp(), .s_axil_rvalid(rvalid), .s_axil_rready(rready)
    );
endmodule
