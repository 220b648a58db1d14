/* Reference vectors for: spacelink hdl tm_framer --scid 27 --vcid 0 --frame-length 32 --tm-fecf off --framing tm --tm-scid uplink --tm-vcid 6,1,4 --idle-vcid 7 --ocf on --flush-frames 2 --priority 4 --tmr off --scid-port off */
#ifndef SPACELINK_TM_FRAMER_PRIORITY_4_H
#define SPACELINK_TM_FRAMER_PRIORITY_4_H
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

static const uint8_t spacelink_tm_framer_priority_4_0_in_data[] = {
2,15,77,215,246,0,15,20,84,120,254,244,51,92,35,200,210,248,4,73,14,244,62,2,28,72,221,245,0,34,107,146,
105,21,49,79,65,144,128,176,32,104,211,173,61,69,167,76,57,76,235,162,71,176,139,136,204,215,246,135,241,166,216,184,
208,2,12,227,219,126,0,36,55,247,78,115,207,157,220,23,88,36,129,100,135,240,191,163,90,253,40,254,41,230,214,23,
104,150,221,12,32,18,0,143,118,41,234,245,125,255,104,97,30,108,255,245,157,186,125,255,146,60,103,8,255,99,180,129,
143,255,176,199,14,60,255,99,84,157,243,255,98,120,10,104,2,31,149,250,44,0,3,15,106,33,197,255,133,136,94,105,
255,157,218,76,47,255,30,211,61,4,
0};
static const spacelink_packet spacelink_tm_framer_priority_4_0_in[] = {
{"", 184, spacelink_tm_framer_priority_4_0_in_data + 0},
{"", 336, spacelink_tm_framer_priority_4_0_in_data + 23},
{"", 352, spacelink_tm_framer_priority_4_0_in_data + 65},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 109},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 114},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 119},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 124},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 129},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 134},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 139},
{"", 88, spacelink_tm_framer_priority_4_0_in_data + 144},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 155},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 160},
{"", 40, spacelink_tm_framer_priority_4_0_in_data + 165},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_priority_4_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_priority_4_0_out_data[] = {
1,185,0,0,24,0,15,77,215,246,0,15,20,84,120,254,244,51,92,35,200,210,248,4,73,14,244,62,104,97,30,108,
1,185,1,1,24,0,28,72,221,245,0,34,107,146,105,21,49,79,65,144,128,176,32,104,211,173,61,69,245,157,186,125,
1,185,2,2,24,19,167,76,57,76,235,162,71,176,139,136,204,215,246,135,241,166,216,184,208,12,227,219,146,60,103,8,
1,185,3,3,31,255,126,0,36,55,247,78,115,207,157,220,23,88,36,129,100,135,240,191,163,90,253,40,99,180,129,143,
1,191,4,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,176,199,14,60,
1,191,5,1,31,254,178,98,16,122,248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,99,84,157,243,
1,185,6,4,24,18,254,41,230,214,23,104,150,221,12,32,18,0,143,118,41,234,245,125,7,255,192,0,98,120,10,104,
1,191,7,2,31,254,253,188,35,217,188,47,7,87,109,152,120,129,189,248,72,69,203,204,127,56,149,155,133,136,94,105,
1,191,8,3,31,254,167,62,79,105,200,2,86,186,108,123,146,212,216,45,1,70,139,86,207,57,27,56,157,218,76,47,
1,185,9,5,24,3,0,0,85,31,149,250,44,0,3,15,106,33,197,7,255,192,0,0,2,85,85,85,30,211,61,4,
0};
static const spacelink_packet spacelink_tm_framer_priority_4_0_out[] = {
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 0},
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 32},
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 64},
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 96},
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 128},
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 160},
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 192},
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 224},
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 256},
{"", 256, spacelink_tm_framer_priority_4_0_out_data + 288},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_priority_4_1_in_data[] = {
2,24,164,216,238,0,16,237,56,93,158,7,180,39,109,116,221,226,182,190,155,12,216,74,1,1,53,232,82,0,38,49,
85,185,231,251,5,204,247,43,123,134,115,38,170,230,189,202,237,227,159,156,205,225,247,220,71,32,65,13,24,245,135,246,
31,195,194,210,240,82,0,17,221,234,69,0,16,171,235,231,18,236,39,248,187,1,229,150,222,207,245,86,154,182,255,36,
145,10,21,255,172,1,176,63,255,234,226,109,111,255,2,104,99,155,255,142,79,112,55,255,222,215,212,112,255,165,87,144,
173,255,12,205,108,66,255,147,74,243,195,
0};
static const spacelink_packet spacelink_tm_framer_priority_4_1_in[] = {
{"", 192, spacelink_tm_framer_priority_4_1_in_data + 0},
{"", 368, spacelink_tm_framer_priority_4_1_in_data + 24},
{"", 192, spacelink_tm_framer_priority_4_1_in_data + 70},
{"", 40, spacelink_tm_framer_priority_4_1_in_data + 94},
{"", 40, spacelink_tm_framer_priority_4_1_in_data + 99},
{"", 40, spacelink_tm_framer_priority_4_1_in_data + 104},
{"", 40, spacelink_tm_framer_priority_4_1_in_data + 109},
{"", 40, spacelink_tm_framer_priority_4_1_in_data + 114},
{"", 40, spacelink_tm_framer_priority_4_1_in_data + 119},
{"", 40, spacelink_tm_framer_priority_4_1_in_data + 124},
{"", 40, spacelink_tm_framer_priority_4_1_in_data + 129},
{"", 40, spacelink_tm_framer_priority_4_1_in_data + 134},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_priority_4_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_priority_4_1_out_data[] = {
1,185,0,0,24,0,24,164,216,238,0,16,237,56,93,158,7,180,39,109,116,221,226,182,190,155,12,216,36,145,10,21,
1,189,1,0,24,0,17,221,234,69,0,16,171,235,231,18,236,39,248,187,1,229,150,222,207,245,86,154,172,1,176,63,
1,179,2,0,24,0,1,53,232,82,0,38,49,85,185,231,251,5,204,247,43,123,134,115,38,170,230,189,234,226,109,111,
1,185,3,1,24,1,74,7,255,192,0,0,14,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,2,104,99,155,
1,189,4,1,24,1,182,7,255,192,0,0,14,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,142,79,112,55,
1,179,5,1,31,255,202,237,227,159,156,205,225,247,220,71,32,65,13,24,245,135,246,31,195,194,210,240,222,215,212,112,
1,191,6,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,165,87,144,173,
1,191,7,1,31,254,178,98,16,122,248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,12,205,108,66,
1,179,8,2,24,1,82,7,255,192,0,0,14,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,147,74,243,195,
0};
static const spacelink_packet spacelink_tm_framer_priority_4_1_out[] = {
{"", 256, spacelink_tm_framer_priority_4_1_out_data + 0},
{"", 256, spacelink_tm_framer_priority_4_1_out_data + 32},
{"", 256, spacelink_tm_framer_priority_4_1_out_data + 64},
{"", 256, spacelink_tm_framer_priority_4_1_out_data + 96},
{"", 256, spacelink_tm_framer_priority_4_1_out_data + 128},
{"", 256, spacelink_tm_framer_priority_4_1_out_data + 160},
{"", 256, spacelink_tm_framer_priority_4_1_out_data + 192},
{"", 256, spacelink_tm_framer_priority_4_1_out_data + 224},
{"", 256, spacelink_tm_framer_priority_4_1_out_data + 256},
{NULL, 0, NULL}};

#define SPACELINK_TM_FRAMER_PRIORITY_4_CASES 2
static const spacelink_case spacelink_tm_framer_priority_4[2] = {
{"pointers", spacelink_tm_framer_priority_4_0_in, spacelink_tm_framer_priority_4_0_stages, spacelink_tm_framer_priority_4_0_out,
 "[{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false}]"},
{"turns", spacelink_tm_framer_priority_4_1_in, spacelink_tm_framer_priority_4_1_stages, spacelink_tm_framer_priority_4_1_out,
 "[{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false}]"},
};
#endif
