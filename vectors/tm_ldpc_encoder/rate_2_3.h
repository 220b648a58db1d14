/* Reference vectors for: spacelink hdl tm_ldpc_encoder --tm-code ar4ja --rate 2/3 */
#ifndef SPACELINK_TM_LDPC_ENCODER_RATE_2_3_H
#define SPACELINK_TM_LDPC_ENCODER_RATE_2_3_H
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

static const uint8_t spacelink_tm_ldpc_encoder_rate_2_3_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,
64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,
96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,
0};
static const spacelink_packet spacelink_tm_ldpc_encoder_rate_2_3_0_in[] = {
{"", 1024, spacelink_tm_ldpc_encoder_rate_2_3_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_ldpc_encoder_rate_2_3_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_ldpc_encoder_rate_2_3_0_out_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,
64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,
96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,
153,77,2,23,83,135,200,221,66,46,70,41,6,106,2,109,225,171,185,162,170,224,242,233,246,170,230,240,66,30,82,68,
95,98,209,168,143,178,1,120,177,214,45,11,214,177,74,108,147,38,105,170,224,85,26,217,155,148,53,39,63,48,145,131,
0};
static const spacelink_packet spacelink_tm_ldpc_encoder_rate_2_3_0_out[] = {
{"", 1536, spacelink_tm_ldpc_encoder_rate_2_3_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_LDPC_ENCODER_RATE_2_3_CASES 1
static const spacelink_case spacelink_tm_ldpc_encoder_rate_2_3[1] = {
{"counting", spacelink_tm_ldpc_encoder_rate_2_3_0_in, spacelink_tm_ldpc_encoder_rate_2_3_0_stages, spacelink_tm_ldpc_encoder_rate_2_3_0_out,
 "[{\"length_error\":false}]"},
};
#endif
