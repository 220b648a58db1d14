/* Reference vectors for: spacelink hdl tm_framer --scid 27 --vcid 0 --frame-length 32 --tm-fecf off --framing tm --tm-scid uplink --tm-vcid 0 --idle-vcid 7 --ocf off --flush-frames 2 --priority none --tmr off --scid-port off */
#ifndef SPACELINK_TM_FRAMER_OCF_OFF_H
#define SPACELINK_TM_FRAMER_OCF_OFF_H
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

static const uint8_t spacelink_tm_framer_ocf_off_0_in_data[] = {
0,17,195,255,105,0,19,20,84,120,254,244,51,92,35,200,210,248,4,73,14,244,62,140,246,232,107,0,2,26,201,129,
0,42,49,79,65,144,128,176,32,104,211,173,61,69,167,76,57,76,235,162,71,176,139,136,204,215,246,135,241,166,216,184,
208,162,245,120,55,247,78,115,207,157,220,23,88,0,16,187,227,3,0,44,135,240,191,163,90,253,40,254,41,230,214,23,
104,150,221,12,32,18,0,143,118,41,234,245,125,134,126,76,108,125,8,143,60,243,104,15,106,33,197,226,44,252,105,47,
4,255,108,88,224,128,255,104,23,134,248,255,225,115,18,181,255,35,187,106,229,255,58,202,171,184,255,131,152,212,249,255,
168,183,131,161,0,18,222,228,82,0,3,96,251,198,186,255,251,60,234,71,255,226,210,219,65,255,219,243,12,39,
0};
static const spacelink_packet spacelink_tm_framer_ocf_off_0_in[] = {
{"", 216, spacelink_tm_framer_ocf_off_0_in_data + 0},
{"", 400, spacelink_tm_framer_ocf_off_0_in_data + 27},
{"", 416, spacelink_tm_framer_ocf_off_0_in_data + 77},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 129},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 134},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 139},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 144},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 149},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 154},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 159},
{"", 88, spacelink_tm_framer_ocf_off_0_in_data + 164},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 175},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 180},
{"", 40, spacelink_tm_framer_ocf_off_0_in_data + 185},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_ocf_off_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_ocf_off_0_out_data[] = {
1,176,0,0,24,0,17,195,255,105,0,19,20,84,120,254,244,51,92,35,200,210,248,4,73,14,244,62,140,246,232,107,
1,176,1,1,24,0,2,26,201,129,0,42,49,79,65,144,128,176,32,104,211,173,61,69,167,76,57,76,235,162,71,176,
1,176,2,2,24,23,139,136,204,215,246,135,241,166,216,184,208,162,245,120,55,247,78,115,207,157,220,23,88,16,187,227,
1,176,3,3,31,255,3,0,44,135,240,191,163,90,253,40,254,41,230,214,23,104,150,221,12,32,18,0,143,118,41,234,
1,190,4,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,178,98,16,122,
1,190,5,1,31,254,248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,253,188,35,217,188,47,7,87,
1,176,6,4,24,22,245,125,134,126,76,108,125,8,143,60,243,104,15,106,33,197,226,44,252,105,47,4,7,255,192,0,
1,190,7,2,31,254,109,152,120,129,189,248,72,69,203,204,127,56,149,155,167,62,79,105,200,2,86,186,108,123,146,212,
1,190,8,3,31,254,216,45,1,70,139,86,207,57,27,56,57,199,249,18,232,52,245,67,79,236,150,144,145,69,29,28,
1,176,9,5,24,3,0,0,85,18,222,228,82,0,3,96,251,198,186,7,255,192,0,0,6,85,85,85,85,85,85,85,
0};
static const spacelink_packet spacelink_tm_framer_ocf_off_0_out[] = {
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 0},
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 32},
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 64},
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 96},
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 128},
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 160},
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 192},
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 224},
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 256},
{"", 256, spacelink_tm_framer_ocf_off_0_out_data + 288},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_ocf_off_1_in_data[] = {
0,0,249,198,205,0,20,120,49,85,185,231,251,5,204,247,43,123,134,115,38,170,230,189,202,237,227,159,255,154,37,26,
247,255,108,0,37,220,255,129,96,59,71,255,144,13,242,32,
0};
static const spacelink_packet spacelink_tm_framer_ocf_off_1_in[] = {
{"", 224, spacelink_tm_framer_ocf_off_1_in_data + 0},
{"", 40, spacelink_tm_framer_ocf_off_1_in_data + 28},
{"", 40, spacelink_tm_framer_ocf_off_1_in_data + 33},
{"", 40, spacelink_tm_framer_ocf_off_1_in_data + 38},
{"", 40, spacelink_tm_framer_ocf_off_1_in_data + 43},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_ocf_off_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_ocf_off_1_out_data[] = {
1,176,0,0,24,0,0,249,198,205,0,20,120,49,85,185,231,251,5,204,247,43,123,134,115,38,170,230,189,202,237,227,
1,190,1,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,178,98,16,122,
1,190,2,1,31,254,248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,253,188,35,217,188,47,7,87,
1,176,3,1,24,1,159,7,255,192,0,0,18,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,
0};
static const spacelink_packet spacelink_tm_framer_ocf_off_1_out[] = {
{"", 256, spacelink_tm_framer_ocf_off_1_out_data + 0},
{"", 256, spacelink_tm_framer_ocf_off_1_out_data + 32},
{"", 256, spacelink_tm_framer_ocf_off_1_out_data + 64},
{"", 256, spacelink_tm_framer_ocf_off_1_out_data + 96},
{NULL, 0, NULL}};

#define SPACELINK_TM_FRAMER_OCF_OFF_CASES 2
static const spacelink_case spacelink_tm_framer_ocf_off[2] = {
{"pointers", spacelink_tm_framer_ocf_off_0_in, spacelink_tm_framer_ocf_off_0_stages, spacelink_tm_framer_ocf_off_0_out,
 "[{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false}]"},
{"turns", spacelink_tm_framer_ocf_off_1_in, spacelink_tm_framer_ocf_off_1_stages, spacelink_tm_framer_ocf_off_1_out,
 "[{\"packet_error\":false}]"},
};
#endif
