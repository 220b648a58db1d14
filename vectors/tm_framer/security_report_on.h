/* Reference vectors for: spacelink hdl tm_framer --scid 27 --vcid 0 --frame-length 32 --tm-fecf off --framing tm --tm-scid uplink --tm-vcid 0 --idle-vcid 7 --ocf on --security-report on --flush-frames 2 --priority none --tmr off --scid-port off */
#ifndef SPACELINK_TM_FRAMER_SECURITY_REPORT_ON_H
#define SPACELINK_TM_FRAMER_SECURITY_REPORT_ON_H
#ifndef SPACELINK_VECTOR_TYPES
#define SPACELINK_VECTOR_TYPES
#include <stddef.h>
#include <stdint.h>
/* The first symbol is the MSB of data[0]. Only a stage has a name. */
typedef struct { const char *name; size_t bits; const uint8_t *data; } spacelink_packet;
/* Each list ends with an entry whose data is NULL. The verdicts are a JSON array. */
typedef struct {
    const char *name;
    const spacelink_packet *input, *stages, *output;
    const char *verdicts;
} spacelink_case;
#endif

static const uint8_t spacelink_tm_framer_security_report_on_0_in_data[] = {
0,31,243,250,24,0,3,87,4,248,114,255,51,148,68,247,255,29,18,40,107,255,158,82,48,97,
0};
static const spacelink_packet spacelink_tm_framer_security_report_on_0_in[] = {
{"", 88, spacelink_tm_framer_security_report_on_0_in_data + 0},
{"", 40, spacelink_tm_framer_security_report_on_0_in_data + 11},
{"", 40, spacelink_tm_framer_security_report_on_0_in_data + 16},
{"", 40, spacelink_tm_framer_security_report_on_0_in_data + 21},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_security_report_on_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_security_report_on_0_out_data[] = {
1,191,0,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,51,148,68,247,
1,191,1,1,31,254,178,98,16,122,248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,226,237,215,148,
1,177,2,0,24,0,31,243,250,24,0,3,87,4,248,114,7,255,192,0,0,5,85,85,85,85,85,85,158,82,48,97,
0};
static const spacelink_packet spacelink_tm_framer_security_report_on_0_out[] = {
{"", 256, spacelink_tm_framer_security_report_on_0_out_data + 0},
{"", 256, spacelink_tm_framer_security_report_on_0_out_data + 32},
{"", 256, spacelink_tm_framer_security_report_on_0_out_data + 64},
{NULL, 0, NULL}};

#define SPACELINK_TM_FRAMER_SECURITY_REPORT_ON_CASES 1
static const spacelink_case spacelink_tm_framer_security_report_on[1] = {
{"flush", spacelink_tm_framer_security_report_on_0_in, spacelink_tm_framer_security_report_on_0_stages, spacelink_tm_framer_security_report_on_0_out,
 "[{\"packet_error\":false}]"},
};
#endif
