/* Reference vectors for: spacelink hdl tm_framer --scid 27 --vcid 0 --frame-length 64 --tm-fecf off --framing tm --tm-scid uplink --tm-vcid 0,1 --idle-vcid 7 --ocf on --tm-security gcm --tm-spi 1 --secure-vcid 1 --flush-frames 2 --priority none --tmr off --scid-port off */
#ifndef SPACELINK_TM_FRAMER_SECURE_VCID_1_H
#define SPACELINK_TM_FRAMER_SECURE_VCID_1_H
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

static const uint8_t spacelink_tm_framer_secure_vcid_1_0_in_data[] = {
1,20,235,230,107,0,17,20,84,120,254,244,51,92,35,200,210,248,4,73,14,244,62,140,246,1,25,48,219,207,0,38,
105,21,49,79,65,144,128,176,32,104,211,173,61,69,167,76,57,76,235,162,71,176,139,136,204,215,246,135,241,166,216,184,
208,162,245,120,55,247,78,1,0,89,196,106,0,40,220,23,88,36,129,100,135,240,191,163,90,253,40,254,41,230,214,23,
104,150,221,12,32,18,0,143,118,41,234,245,125,134,126,76,108,125,8,143,60,243,104,255,97,97,191,197,255,150,160,226,
226,255,148,150,250,44,255,165,226,42,252,255,133,136,94,105,255,157,218,76,47,255,30,211,61,4,1,0,178,210,181,0,
3,187,3,117,128,255,58,202,171,184,255,131,152,212,249,255,168,183,131,161,
0};
static const spacelink_packet spacelink_tm_framer_secure_vcid_1_0_in[] = {
{"", 200, spacelink_tm_framer_secure_vcid_1_0_in_data + 0},
{"", 368, spacelink_tm_framer_secure_vcid_1_0_in_data + 25},
{"", 384, spacelink_tm_framer_secure_vcid_1_0_in_data + 71},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 119},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 124},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 129},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 134},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 139},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 144},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 149},
{"", 88, spacelink_tm_framer_secure_vcid_1_0_in_data + 154},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 165},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 170},
{"", 40, spacelink_tm_framer_secure_vcid_1_0_in_data + 175},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_secure_vcid_1_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_secure_vcid_1_0_out_data[] = {
1,179,0,0,24,0,0,1,10,27,44,61,0,0,0,0,0,0,0,1,242,21,51,140,182,209,223,40,150,168,99,20,
122,192,157,236,172,72,119,50,207,46,93,48,162,141,75,41,64,96,245,113,81,99,41,125,150,39,132,0,97,97,191,197,
1,179,1,1,24,0,0,1,10,27,44,61,0,0,0,0,0,0,0,2,231,248,210,100,55,12,186,64,104,127,73,216,
106,44,101,67,236,104,205,92,183,93,62,205,70,33,116,153,72,31,116,18,140,141,126,17,182,131,104,106,150,160,226,226,
1,179,2,2,24,21,0,1,10,27,44,61,0,0,0,0,0,0,0,3,66,159,198,133,191,226,172,103,218,3,80,142,
157,8,84,154,8,66,178,115,100,236,10,45,228,12,30,155,214,193,164,5,195,9,19,240,145,145,173,57,148,150,250,44,
1,179,3,3,31,255,0,1,10,27,44,61,0,0,0,0,0,0,0,4,213,90,188,243,237,105,9,40,226,125,215,42,
206,172,9,27,9,35,184,56,96,101,116,129,45,200,80,110,185,165,200,179,199,127,74,117,65,12,49,171,165,226,42,252,
1,191,4,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,178,98,16,122,
248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,253,188,35,217,188,47,7,87,109,152,133,136,94,105,
1,191,5,1,31,254,120,129,189,248,72,69,203,204,127,56,149,155,167,62,79,105,200,2,86,186,108,123,146,212,216,45,
1,70,139,86,207,57,27,56,57,199,249,18,232,52,245,67,79,236,150,144,145,69,29,28,220,44,83,61,157,218,76,47,
1,179,6,4,24,20,0,1,10,27,44,61,0,0,0,0,0,0,0,5,35,30,45,43,75,105,57,158,201,126,107,89,
143,61,185,19,16,223,232,71,51,223,159,68,10,68,92,106,134,20,165,223,54,125,6,110,75,215,38,218,30,211,61,4,
1,191,7,2,31,254,231,54,48,236,36,156,219,37,196,155,11,68,224,243,123,223,81,166,222,23,213,19,183,2,20,191,
146,173,56,156,51,9,214,173,171,25,237,183,208,228,46,70,182,167,70,16,57,73,179,241,164,222,156,88,58,202,171,184,
1,191,8,3,31,254,165,82,72,188,139,45,78,27,72,28,52,34,251,208,255,209,77,137,78,95,59,155,67,154,168,199,
87,76,241,120,93,97,173,188,162,114,164,42,141,53,190,200,121,8,201,139,21,136,135,202,242,31,139,110,131,152,212,249,
1,179,9,5,24,3,0,1,10,27,44,61,0,0,0,0,0,0,0,6,17,216,56,131,50,24,170,87,183,6,133,100,
181,48,230,186,101,24,139,254,243,104,159,3,244,185,92,73,63,36,37,36,136,110,241,129,230,195,178,29,168,183,131,161,
0};
static const spacelink_packet spacelink_tm_framer_secure_vcid_1_0_out[] = {
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 0},
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 64},
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 128},
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 192},
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 256},
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 320},
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 384},
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 448},
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 512},
{"", 512, spacelink_tm_framer_secure_vcid_1_0_out_data + 576},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_secure_vcid_1_1_in_data[] = {
1,22,0,249,24,0,42,180,39,109,116,221,226,182,190,155,12,216,74,206,238,120,49,85,185,231,251,5,204,247,43,123,
134,115,38,170,230,189,202,237,227,159,156,205,225,247,220,71,32,65,0,19,211,223,229,0,18,135,246,31,195,194,210,240,
82,60,82,131,171,235,231,18,236,39,248,187,255,43,192,190,222,255,21,35,127,207,255,56,90,252,245,255,159,135,169,86,
255,160,15,215,154,
0};
static const spacelink_packet spacelink_tm_framer_secure_vcid_1_1_in[] = {
{"", 400, spacelink_tm_framer_secure_vcid_1_1_in_data + 0},
{"", 208, spacelink_tm_framer_secure_vcid_1_1_in_data + 50},
{"", 40, spacelink_tm_framer_secure_vcid_1_1_in_data + 76},
{"", 40, spacelink_tm_framer_secure_vcid_1_1_in_data + 81},
{"", 40, spacelink_tm_framer_secure_vcid_1_1_in_data + 86},
{"", 40, spacelink_tm_framer_secure_vcid_1_1_in_data + 91},
{"", 40, spacelink_tm_framer_secure_vcid_1_1_in_data + 96},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_secure_vcid_1_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_secure_vcid_1_1_out_data[] = {
1,179,0,0,24,0,0,1,10,27,44,61,0,0,0,0,0,0,0,1,240,254,44,255,182,234,127,91,131,34,74,197,
144,93,206,50,140,6,240,210,67,33,132,127,229,202,29,48,76,230,58,136,42,113,78,48,222,57,120,54,43,192,190,222,
1,179,1,1,31,255,0,1,10,27,44,61,0,0,0,0,0,0,0,2,25,51,12,103,192,1,168,211,42,22,162,174,
87,86,168,200,160,89,61,248,231,205,64,161,227,227,197,103,125,196,185,232,129,233,145,255,161,157,151,238,21,35,127,207,
1,177,2,0,24,0,19,211,223,229,0,18,135,246,31,195,194,210,240,82,60,82,131,171,235,231,18,236,39,248,187,7,
255,192,0,0,22,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,56,90,252,245,
1,191,3,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,178,98,16,122,
248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,253,188,35,217,188,47,7,87,109,152,159,135,169,86,
1,179,4,2,24,1,0,1,10,27,44,61,0,0,0,0,0,0,0,3,232,58,126,245,52,106,112,229,121,209,244,125,
16,229,209,109,168,111,208,209,127,185,6,188,142,14,143,241,249,124,134,140,145,89,28,9,232,210,69,187,160,15,215,154,
0};
static const spacelink_packet spacelink_tm_framer_secure_vcid_1_1_out[] = {
{"", 512, spacelink_tm_framer_secure_vcid_1_1_out_data + 0},
{"", 512, spacelink_tm_framer_secure_vcid_1_1_out_data + 64},
{"", 512, spacelink_tm_framer_secure_vcid_1_1_out_data + 128},
{"", 512, spacelink_tm_framer_secure_vcid_1_1_out_data + 192},
{"", 512, spacelink_tm_framer_secure_vcid_1_1_out_data + 256},
{NULL, 0, NULL}};

#define SPACELINK_TM_FRAMER_SECURE_VCID_1_CASES 2
static const spacelink_case spacelink_tm_framer_secure_vcid_1[2] = {
{"pointers", spacelink_tm_framer_secure_vcid_1_0_in, spacelink_tm_framer_secure_vcid_1_0_stages, spacelink_tm_framer_secure_vcid_1_0_out,
 "[{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false}]"},
{"turns", spacelink_tm_framer_secure_vcid_1_1_in, spacelink_tm_framer_secure_vcid_1_1_stages, spacelink_tm_framer_secure_vcid_1_1_out,
 "[{\"packet_error\":false},{\"packet_error\":false}]"},
};
#endif
