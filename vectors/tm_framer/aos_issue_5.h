/* Reference vectors for: spacelink hdl tm_framer --vcid 0 --frame-length 32 --tm-fecf off --framing aos --aos-issue 5 --tm-scid 809 --tm-vcid 0 --idle-vcid 0 --ocf on --flush-frames 2 --priority none --tmr off --scid-port off */
#ifndef SPACELINK_TM_FRAMER_AOS_ISSUE_5_H
#define SPACELINK_TM_FRAMER_AOS_ISSUE_5_H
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

static const uint8_t spacelink_tm_framer_aos_issue_5_0_in_data[] = {
0,10,236,210,62,0,13,20,84,120,254,244,51,92,35,200,210,248,4,73,14,0,4,139,253,241,0,30,246,232,107,146,
105,21,49,79,65,144,128,176,32,104,211,173,61,69,167,76,57,76,235,162,71,176,139,136,204,215,246,0,23,109,237,32,
0,32,216,184,208,162,245,120,55,247,78,115,207,157,220,23,88,36,129,100,135,240,191,163,90,253,40,254,41,230,214,23,
104,150,221,255,212,51,247,0,255,154,57,96,143,255,22,172,248,118,255,223,200,114,41,255,60,158,216,234,255,127,100,240,
245,255,135,1,195,125,0,13,129,231,8,0,3,134,126,76,108,255,176,199,14,60,255,99,84,157,243,255,98,120,10,104,
0};
static const spacelink_packet spacelink_tm_framer_aos_issue_5_0_in[] = {
{"", 168, spacelink_tm_framer_aos_issue_5_0_in_data + 0},
{"", 304, spacelink_tm_framer_aos_issue_5_0_in_data + 21},
{"", 320, spacelink_tm_framer_aos_issue_5_0_in_data + 59},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 99},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 104},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 109},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 114},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 119},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 124},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 129},
{"", 88, spacelink_tm_framer_aos_issue_5_0_in_data + 134},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 145},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 150},
{"", 40, spacelink_tm_framer_aos_issue_5_0_in_data + 155},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_aos_issue_5_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_aos_issue_5_0_out_data[] = {
74,64,0,0,0,48,0,0,10,236,210,62,0,13,20,84,120,254,244,51,92,35,200,210,248,4,73,14,212,51,247,0,
74,64,0,0,1,48,0,0,4,139,253,241,0,30,246,232,107,146,105,21,49,79,65,144,128,176,32,104,154,57,96,143,
74,64,0,0,2,48,0,17,211,173,61,69,167,76,57,76,235,162,71,176,139,136,204,215,246,23,109,237,22,172,248,118,
74,64,0,0,3,48,255,255,32,0,32,216,184,208,162,245,120,55,247,78,115,207,157,220,23,88,36,129,223,200,114,41,
74,64,0,0,4,48,255,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,60,158,216,234,
74,64,0,0,5,48,255,254,222,144,178,98,16,122,248,52,148,206,227,50,63,3,84,190,245,193,82,140,127,100,240,245,
74,64,0,0,6,48,0,16,100,135,240,191,163,90,253,40,254,41,230,214,23,104,150,221,7,255,192,0,135,1,195,125,
74,64,0,0,7,48,255,254,155,185,237,53,253,188,35,217,188,47,7,87,109,152,120,129,189,248,72,69,176,199,14,60,
74,64,0,0,8,48,255,254,203,204,127,56,149,155,167,62,79,105,200,2,86,186,108,123,146,212,216,45,99,84,157,243,
74,64,0,0,9,48,0,3,0,0,85,13,129,231,8,0,3,134,126,76,108,7,255,192,0,0,0,85,98,120,10,104,
0};
static const spacelink_packet spacelink_tm_framer_aos_issue_5_0_out[] = {
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 0},
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 32},
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 64},
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 96},
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 128},
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 160},
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 192},
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 224},
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 256},
{"", 256, spacelink_tm_framer_aos_issue_5_0_out_data + 288},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_aos_issue_5_1_in_data[] = {
0,19,106,211,109,0,14,119,84,69,113,133,125,113,164,78,237,56,93,158,7,180,255,222,191,70,221,255,71,176,248,226,
255,201,20,249,182,255,177,165,11,190,
0};
static const spacelink_packet spacelink_tm_framer_aos_issue_5_1_in[] = {
{"", 176, spacelink_tm_framer_aos_issue_5_1_in_data + 0},
{"", 40, spacelink_tm_framer_aos_issue_5_1_in_data + 22},
{"", 40, spacelink_tm_framer_aos_issue_5_1_in_data + 27},
{"", 40, spacelink_tm_framer_aos_issue_5_1_in_data + 32},
{"", 40, spacelink_tm_framer_aos_issue_5_1_in_data + 37},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_aos_issue_5_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_aos_issue_5_1_out_data[] = {
74,64,0,0,0,48,0,0,19,106,211,109,0,14,119,84,69,113,133,125,113,164,78,237,56,93,158,7,222,191,70,221,
74,64,0,0,1,48,255,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,71,176,248,226,
74,64,0,0,2,48,255,254,222,144,178,98,16,122,248,52,148,206,227,50,63,3,84,190,245,193,82,140,201,20,249,182,
74,64,0,0,3,48,0,1,180,7,255,192,0,0,12,85,85,85,85,85,85,85,85,85,85,85,85,85,177,165,11,190,
0};
static const spacelink_packet spacelink_tm_framer_aos_issue_5_1_out[] = {
{"", 256, spacelink_tm_framer_aos_issue_5_1_out_data + 0},
{"", 256, spacelink_tm_framer_aos_issue_5_1_out_data + 32},
{"", 256, spacelink_tm_framer_aos_issue_5_1_out_data + 64},
{"", 256, spacelink_tm_framer_aos_issue_5_1_out_data + 96},
{NULL, 0, NULL}};

#define SPACELINK_TM_FRAMER_AOS_ISSUE_5_CASES 2
static const spacelink_case spacelink_tm_framer_aos_issue_5[2] = {
{"pointers", spacelink_tm_framer_aos_issue_5_0_in, spacelink_tm_framer_aos_issue_5_0_stages, spacelink_tm_framer_aos_issue_5_0_out,
 "[{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false}]"},
{"turns", spacelink_tm_framer_aos_issue_5_1_in, spacelink_tm_framer_aos_issue_5_1_stages, spacelink_tm_framer_aos_issue_5_1_out,
 "[{\"packet_error\":false}]"},
};
#endif
