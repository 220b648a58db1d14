// Checks that a slave obeys the AXI4-Lite rules. The only assumption about the master is that it keeps VALID high until
// the request is accepted.
module spacelink_bus_checker (
    input wire aclk,
    input wire aresetn,
    input wire awvalid, awready, wvalid, wready, bvalid, bready, arvalid, arready, rvalid, rready,
    input wire [1:0] bresp, rresp,
    input wire [31:0] rdata,
    output wire assumed,
    output wire wrong,
    output wire [1:0] covered
);
    // Bits 0, 1 and 2 are for the channels AW, W and AR. `offered`: a request was offered in the previous cycle and not
    // accepted. `open`: a request has been accepted, and its response has not yet been transferred.
    reg [2:0] offered = 0, open = 0;
    // The number of cycles for which a complete request has waited without a valid response.
    reg [2:0] write_wait = 0, read_wait = 0;
    wire [2:0] valid = {arvalid, wvalid, awvalid};
    wire [2:0] taken = valid & {arready, wready, awready};
    wire [2:0] answered = {rvalid && rready, {2{bvalid && bready}}};
    wire [1:0] unstable, early;

    spacelink_stream_checker #(2) check_b (aclk, aresetn, bvalid, bready, bresp, unstable[0], early[0], covered[0]);
    spacelink_stream_checker #(34) check_r (
        aclk, aresetn, rvalid, rready, {rresp, rdata}, unstable[1], early[1], covered[1]
    );
    always @(posedge aclk) begin
        offered <= aresetn ? valid & ~taken : 3'd0;
        open <= aresetn ? (open | taken) & ~answered : 3'd0;
        write_wait <= aresetn && &(valid[1:0] | open[1:0]) && !bvalid ? write_wait + 3'd1 : 3'd0;
        read_wait <= aresetn && (valid[2] || open[2]) && !rvalid ? read_wait + 3'd1 : 3'd0;
    end
    assign assumed = !aresetn || (offered & ~valid) == 0;
    assign wrong = aresetn && (|unstable || |early || |(taken & open) || (bvalid && !(&open[1:0]))
        || (rvalid && !open[2]) || write_wait > 3 || read_wait > 3);
endmodule
