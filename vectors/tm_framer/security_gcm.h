/* Reference vectors for: spacelink hdl tm_framer --scid 27 --vcid 0 --frame-length 64 --tm-fecf off --framing tm --tm-scid uplink --tm-vcid 0 --idle-vcid 7 --ocf on --tm-security gcm --tm-spi 1 --secure-vcid all --flush-frames 2 --priority none --tmr off --scid-port off */
#ifndef SPACELINK_TM_FRAMER_SECURITY_GCM_H
#define SPACELINK_TM_FRAMER_SECURITY_GCM_H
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

static const uint8_t spacelink_tm_framer_security_gcm_0_in_data[] = {
0,20,235,230,107,0,17,20,84,120,254,244,51,92,35,200,210,248,4,73,14,244,62,140,246,0,25,48,219,207,0,38,
105,21,49,79,65,144,128,176,32,104,211,173,61,69,167,76,57,76,235,162,71,176,139,136,204,215,246,135,241,166,216,184,
208,162,245,120,55,247,78,0,0,89,196,106,0,40,220,23,88,36,129,100,135,240,191,163,90,253,40,254,41,230,214,23,
104,150,221,12,32,18,0,143,118,41,234,245,125,134,126,76,108,125,8,143,60,243,104,255,97,97,191,197,255,150,160,226,
226,255,148,150,250,44,255,165,226,42,252,255,133,136,94,105,255,157,218,76,47,255,30,211,61,4,0,0,178,210,181,0,
3,187,3,117,128,255,58,202,171,184,255,131,152,212,249,255,168,183,131,161,
0};
static const spacelink_packet spacelink_tm_framer_security_gcm_0_in[] = {
{"", 200, spacelink_tm_framer_security_gcm_0_in_data + 0},
{"", 368, spacelink_tm_framer_security_gcm_0_in_data + 25},
{"", 384, spacelink_tm_framer_security_gcm_0_in_data + 71},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 119},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 124},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 129},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 134},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 139},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 144},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 149},
{"", 88, spacelink_tm_framer_security_gcm_0_in_data + 154},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 165},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 170},
{"", 40, spacelink_tm_framer_security_gcm_0_in_data + 175},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_security_gcm_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_security_gcm_0_out_data[] = {
1,177,0,0,24,0,0,1,10,27,44,61,0,0,0,0,0,0,0,1,242,21,51,140,182,209,223,40,150,168,99,20,
122,192,157,236,172,72,119,50,207,46,93,48,108,69,59,175,1,8,91,58,161,79,207,71,149,31,40,239,97,97,191,197,
1,177,1,1,24,0,0,1,10,27,44,61,0,0,0,0,0,0,0,2,231,248,210,100,55,12,186,64,104,127,73,216,
106,44,101,67,236,104,205,92,183,93,62,205,136,233,4,31,9,119,218,89,124,161,152,43,181,187,196,133,150,160,226,226,
1,177,2,2,24,21,0,1,10,27,44,61,0,0,0,0,0,0,0,3,66,159,198,133,191,226,172,103,218,3,80,142,
157,8,84,154,8,66,178,115,100,236,10,45,42,196,110,29,151,169,10,78,51,37,245,202,146,169,1,214,148,150,250,44,
1,177,3,3,31,255,0,1,10,27,44,61,0,0,0,0,0,0,0,4,213,90,188,243,237,105,9,40,226,125,215,42,
206,172,9,27,9,35,184,56,96,101,116,129,227,0,32,232,248,205,102,248,55,83,172,79,66,52,157,68,165,226,42,252,
1,191,4,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,178,98,16,122,
248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,253,188,35,217,188,47,7,87,109,152,133,136,94,105,
1,191,5,1,31,254,120,129,189,248,72,69,203,204,127,56,149,155,167,62,79,105,200,2,86,186,108,123,146,212,216,45,
1,70,139,86,207,57,27,56,57,199,249,18,232,52,245,67,79,236,150,144,145,69,29,28,220,44,83,61,157,218,76,47,
1,177,6,4,24,20,0,1,10,27,44,61,0,0,0,0,0,0,0,5,35,30,45,43,75,105,57,158,201,126,107,89,
143,61,185,19,16,223,232,71,51,223,159,68,196,140,44,236,199,124,11,148,198,81,224,84,72,239,138,53,30,211,61,4,
1,191,7,2,31,254,231,54,48,236,36,156,219,37,196,155,11,68,224,243,123,223,81,166,222,23,213,19,183,2,20,191,
146,173,56,156,51,9,214,173,171,25,237,183,208,228,46,70,182,167,70,16,57,73,179,241,164,222,156,88,58,202,171,184,
1,191,8,3,31,254,165,82,72,188,139,45,78,27,72,28,52,34,251,208,255,209,77,137,78,95,59,155,67,154,168,199,
87,76,241,120,93,97,173,188,162,114,164,42,141,53,190,200,121,8,201,139,21,136,135,202,242,31,139,110,131,152,212,249,
1,177,9,5,24,3,0,1,10,27,44,61,0,0,0,0,0,0,0,6,17,216,56,131,50,24,170,87,183,6,133,100,
181,48,230,186,101,24,139,254,243,104,159,3,58,113,44,207,126,76,139,111,120,66,23,187,229,251,30,242,168,183,131,161,
0};
static const spacelink_packet spacelink_tm_framer_security_gcm_0_out[] = {
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 0},
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 64},
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 128},
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 192},
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 256},
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 320},
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 384},
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 448},
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 512},
{"", 512, spacelink_tm_framer_security_gcm_0_out_data + 576},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_security_gcm_1_in_data[] = {
0,2,71,251,123,0,18,221,226,182,190,155,12,216,74,206,238,120,49,85,185,231,251,5,204,247,255,177,114,143,115,255,
148,217,150,38,255,157,75,235,170,255,175,83,65,230,
0};
static const spacelink_packet spacelink_tm_framer_security_gcm_1_in[] = {
{"", 208, spacelink_tm_framer_security_gcm_1_in_data + 0},
{"", 40, spacelink_tm_framer_security_gcm_1_in_data + 26},
{"", 40, spacelink_tm_framer_security_gcm_1_in_data + 31},
{"", 40, spacelink_tm_framer_security_gcm_1_in_data + 36},
{"", 40, spacelink_tm_framer_security_gcm_1_in_data + 41},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_security_gcm_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_security_gcm_1_out_data[] = {
1,177,0,0,24,0,0,1,10,27,44,61,0,0,0,0,0,0,0,1,228,185,46,156,182,210,22,158,88,232,12,43,
254,169,155,208,44,125,107,133,220,235,212,10,244,38,67,192,156,120,218,38,195,197,63,253,9,237,240,153,177,114,143,115,
1,191,1,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,178,98,16,122,
248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,253,188,35,217,188,47,7,87,109,152,148,217,150,38,
1,191,2,1,31,254,120,129,189,248,72,69,203,204,127,56,149,155,167,62,79,105,200,2,86,186,108,123,146,212,216,45,
1,70,139,86,207,57,27,56,57,199,249,18,232,52,245,67,79,236,150,144,145,69,29,28,220,44,83,61,157,75,235,170,
1,177,3,1,24,1,0,1,10,27,44,61,0,0,0,0,0,0,0,2,9,207,246,107,55,42,195,0,12,101,93,29,
191,201,16,126,106,144,165,76,69,68,82,212,228,135,57,253,201,195,61,193,250,185,223,101,63,51,22,181,175,83,65,230,
0};
static const spacelink_packet spacelink_tm_framer_security_gcm_1_out[] = {
{"", 512, spacelink_tm_framer_security_gcm_1_out_data + 0},
{"", 512, spacelink_tm_framer_security_gcm_1_out_data + 64},
{"", 512, spacelink_tm_framer_security_gcm_1_out_data + 128},
{"", 512, spacelink_tm_framer_security_gcm_1_out_data + 192},
{NULL, 0, NULL}};

#define SPACELINK_TM_FRAMER_SECURITY_GCM_CASES 2
static const spacelink_case spacelink_tm_framer_security_gcm[2] = {
{"pointers", spacelink_tm_framer_security_gcm_0_in, spacelink_tm_framer_security_gcm_0_stages, spacelink_tm_framer_security_gcm_0_out,
 "[{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false}]"},
{"turns", spacelink_tm_framer_security_gcm_1_in, spacelink_tm_framer_security_gcm_1_stages, spacelink_tm_framer_security_gcm_1_out,
 "[{\"packet_error\":false}]"},
};
#endif
