/* Reference vectors for: spacelink hdl tm_ldpc_encoder --tm-code ar4ja */
#ifndef SPACELINK_TM_LDPC_ENCODER_CODE_AR4JA_H
#define SPACELINK_TM_LDPC_ENCODER_CODE_AR4JA_H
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

static const uint8_t spacelink_tm_ldpc_encoder_code_ar4ja_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,
64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,
96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,
0};
static const spacelink_packet spacelink_tm_ldpc_encoder_code_ar4ja_0_in[] = {
{"", 1024, spacelink_tm_ldpc_encoder_code_ar4ja_0_in_data + 0},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_ldpc_encoder_code_ar4ja_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_ldpc_encoder_code_ar4ja_0_out_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,
64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84,85,86,87,88,89,90,91,92,93,94,95,
96,97,98,99,100,101,102,103,104,105,106,107,108,109,110,111,112,113,114,115,116,117,118,119,120,121,122,123,124,125,126,127,
238,169,170,175,152,217,22,206,108,43,40,45,26,91,148,76,164,241,179,211,26,236,88,90,179,230,164,196,13,251,79,77,
216,7,161,173,10,233,98,196,212,11,173,161,6,229,110,200,166,104,106,213,230,172,9,190,63,241,243,76,127,53,144,39,
242,100,105,3,131,55,66,145,33,183,186,208,80,228,145,66,228,13,100,25,112,132,165,183,134,111,6,123,18,230,199,213,
171,16,219,3,79,246,138,254,23,172,103,191,243,74,54,66,4,174,133,179,182,71,206,196,15,165,142,184,189,76,197,207,
0};
static const spacelink_packet spacelink_tm_ldpc_encoder_code_ar4ja_0_out[] = {
{"", 2048, spacelink_tm_ldpc_encoder_code_ar4ja_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_LDPC_ENCODER_CODE_AR4JA_CASES 1
static const spacelink_case spacelink_tm_ldpc_encoder_code_ar4ja[1] = {
{"counting", spacelink_tm_ldpc_encoder_code_ar4ja_0_in, spacelink_tm_ldpc_encoder_code_ar4ja_0_stages, spacelink_tm_ldpc_encoder_code_ar4ja_0_out,
 "[{\"length_error\":false}]"},
};
#endif
