/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --nrz m */
#ifndef SPACELINK_TM_TRANSMITTER_NRZ_M_H
#define SPACELINK_TM_TRANSMITTER_NRZ_M_H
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

static const uint8_t spacelink_tm_transmitter_nrz_m_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_nrz_m_0_in[] = {
{"", 256, spacelink_tm_transmitter_nrz_m_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_nrz_m_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,45,153,42,250,
255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,136,208,244,174,
203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,4,2,255,153,
26,207,252,29,255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,
136,208,244,174,203,17,38,6,136,132,39,69,33,163,73,128,5,138,251,238,171,217,194,223,107,99,6,252,50,188,143,128,
4,2,255,153,19,117,87,233,85,142,8,130,235,240,91,45,4,57,17,59,50,211,143,126,115,4,74,149,196,218,206,49,
227,241,77,29,15,96,167,52,141,225,196,4,240,248,58,121,193,61,142,255,249,12,173,75,50,145,124,149,178,66,4,168,
35,40,245,0,7,252,170,238,
0};
static const spacelink_packet spacelink_tm_transmitter_nrz_m_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_nrz_m_0_stages_data + 0},
{"randomized", 512, spacelink_tm_transmitter_nrz_m_0_stages_data + 64},
{"cadu", 544, spacelink_tm_transmitter_nrz_m_0_stages_data + 128},
{"nrz_m", 544, spacelink_tm_transmitter_nrz_m_0_stages_data + 196},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_nrz_m_0_out_data[] = {
86,228,94,87,166,104,117,35,13,102,177,227,127,122,166,71,126,93,29,115,221,204,122,195,242,30,159,244,70,154,148,138,
185,166,195,255,135,32,245,181,249,18,168,222,169,115,84,13,138,197,69,211,28,148,114,219,131,2,1,112,98,53,49,78,
66,252,246,211,116,142,18,147,205,158,232,12,253,197,146,110,75,195,60,44,244,249,62,243,145,253,228,191,109,227,166,218,
170,159,69,241,111,111,201,0,9,166,248,54,175,123,210,205,188,122,47,92,164,174,115,87,135,169,214,251,80,251,158,37,
85,99,6,167,223,89,162,101,
0};
static const spacelink_packet spacelink_tm_transmitter_nrz_m_0_out[] = {
{"", 1088, spacelink_tm_transmitter_nrz_m_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_NRZ_M_CASES 1
static const spacelink_case spacelink_tm_transmitter_nrz_m[1] = {
{"counting", spacelink_tm_transmitter_nrz_m_0_in, spacelink_tm_transmitter_nrz_m_0_stages, spacelink_tm_transmitter_nrz_m_0_out,
 "[{\"length_error\":false}]"},
};
#endif
