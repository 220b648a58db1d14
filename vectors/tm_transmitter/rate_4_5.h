/* Reference vectors for: spacelink hdl tm_transmitter --tm-code ar4ja --rate 4/5 */
#ifndef SPACELINK_TM_TRANSMITTER_RATE_4_5_H
#define SPACELINK_TM_TRANSMITTER_RATE_4_5_H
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

static const uint8_t spacelink_tm_transmitter_rate_4_5_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,
64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,
96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,
0};
static const spacelink_packet spacelink_tm_transmitter_rate_4_5_0_in[] = {
{"", 1024, spacelink_tm_transmitter_rate_4_5_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_rate_4_5_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,
64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,
96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,
241,104,224,121,69,227,8,174,239,209,104,86,96,10,144,250,246,85,162,1,96,119,247,224,250,181,73,6,221,109,205,125,
255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,18,9,235,147,136,208,244,174,
222,177,63,162,16,63,199,94,52,112,13,112,99,67,163,179,133,31,201,171,81,112,72,75,44,24,217,42,21,166,235,92,
189,97,121,65,44,112,132,181,112,251,4,253,210,144,85,118,58,12,165,99,158,223,170,175,112,26,156,121,15,106,244,152,
154,33,20,103,180,14,227,131,25,13,247,6,81,215,88,29,164,202,156,18,225,96,143,135,40,254,246,63,218,18,43,240,
5,232,12,112,229,52,3,102,13,24,82,140,27,126,252,31,95,34,126,194,74,92,4,0,91,186,81,143,145,179,102,98,
0};
static const spacelink_packet spacelink_tm_transmitter_rate_4_5_0_stages[] = {
{"codeword", 1280, spacelink_tm_transmitter_rate_4_5_0_stages_data + 0},
{"randomized", 1280, spacelink_tm_transmitter_rate_4_5_0_stages_data + 160},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_rate_4_5_0_out_data[] = {
3,71,118,199,39,40,149,176,255,73,12,195,158,8,118,187,134,37,153,166,171,186,72,193,74,134,111,223,38,183,169,41,
18,9,235,147,136,208,244,174,222,177,63,162,16,63,199,94,52,112,13,112,99,67,163,179,133,31,201,171,81,112,72,75,
44,24,217,42,21,166,235,92,189,97,121,65,44,112,132,181,112,251,4,253,210,144,85,118,58,12,165,99,158,223,170,175,
112,26,156,121,15,106,244,152,154,33,20,103,180,14,227,131,25,13,247,6,81,215,88,29,164,202,156,18,225,96,143,135,
40,254,246,63,218,18,43,240,5,232,12,112,229,52,3,102,13,24,82,140,27,126,252,31,95,34,126,194,74,92,4,0,
91,186,81,143,145,179,102,98,
0};
static const spacelink_packet spacelink_tm_transmitter_rate_4_5_0_out[] = {
{"", 1344, spacelink_tm_transmitter_rate_4_5_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_RATE_4_5_CASES 1
static const spacelink_case spacelink_tm_transmitter_rate_4_5[1] = {
{"counting", spacelink_tm_transmitter_rate_4_5_0_in, spacelink_tm_transmitter_rate_4_5_0_stages, spacelink_tm_transmitter_rate_4_5_0_out,
 "[{\"length_error\":false}]"},
};
#endif
