/* Reference vectors for: spacelink hdl ldpc_decoder --code ldpc256 --iterations 6 */
#ifndef SPACELINK_LDPC_DECODER_CODE_LDPC256_H
#define SPACELINK_LDPC_DECODER_CODE_LDPC256_H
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

static const uint8_t spacelink_ldpc_decoder_code_ldpc256_0_in_data[] = {
191,217,207,65,29,46,206,5,242,216,52,26,18,230,1,31,6,34,239,27,202,25,41,40,187,191,44,28,29,205,44,230,
21,210,189,22,19,240,43,239,15,221,227,65,228,251,201,31,207,219,35,234,4,207,30,216,50,228,226,196,26,31,42,224,
33,196,32,22,246,55,59,213,248,39,15,2,233,226,211,84,213,211,66,1,22,82,40,31,195,219,215,211,38,1,197,35,
246,246,206,68,226,24,62,7,236,36,230,2,250,37,221,252,52,60,38,221,221,240,206,202,2,222,210,224,54,0,229,39,
200,224,57,226,217,48,207,232,225,244,244,230,41,179,19,23,227,21,34,62,251,226,204,60,30,26,229,59,4,46,32,231,
212,6,193,207,31,255,31,242,222,213,61,218,213,19,32,29,222,237,4,244,6,245,56,20,58,33,33,249,234,22,22,212,
18,221,224,232,4,180,23,16,52,19,213,216,32,25,218,13,207,215,253,31,219,9,16,39,226,190,18,26,19,35,67,31,
55,52,21,4,23,29,229,11,31,231,235,222,48,45,234,40,191,27,34,220,40,210,213,17,245,44,220,65,193,207,17,221,
27,37,35,55,207,244,32,227,64,239,228,253,45,16,41,26,249,233,214,249,196,40,218,41,223,4,226,59,27,21,211,211,
222,27,216,14,221,244,249,38,23,9,16,188,249,221,240,183,246,51,213,216,36,246,28,31,196,214,209,48,29,251,20,32,
4,222,42,255,19,195,200,48,41,70,2,69,48,21,21,39,227,235,231,31,14,220,236,224,220,30,231,232,224,233,224,233,
228,250,57,232,230,223,188,32,6,14,246,217,231,30,31,243,239,45,221,40,251,27,32,33,42,39,237,38,24,16,48,231,
24,32,245,72,234,226,29,208,214,230,198,250,221,58,225,253,224,12,55,35,18,10,33,33,199,202,223,224,237,24,216,247,
242,17,205,16,9,240,205,41,242,219,19,199,217,16,213,226,49,211,28,43,206,229,54,204,227,47,233,7,244,238,243,210,
31,212,233,250,21,216,44,238,40,215,249,217,223,229,235,87,251,199,18,12,11,230,31,224,41,245,30,205,212,224,224,252,
214,204,31,25,38,211,217,239,235,45,243,247,215,243,3,55,213,234,235,235,61,52,237,238,208,30,50,210,50,214,26,23,
0};
static const spacelink_packet spacelink_ldpc_decoder_code_ldpc256_0_in[] = {
{"", 2048, spacelink_ldpc_decoder_code_ldpc256_0_in_data + 0},
{"", 2048, spacelink_ldpc_decoder_code_ldpc256_0_in_data + 256},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_ldpc_decoder_code_ldpc256_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_ldpc_decoder_code_ldpc256_0_out_data[] = {
29,57,215,58,154,145,42,142,182,113,63,9,151,85,224,13,242,159,5,28,81,232,75,31,169,255,24,68,33,198,87,222,
0};
static const spacelink_packet spacelink_ldpc_decoder_code_ldpc256_0_out[] = {
{"", 128, spacelink_ldpc_decoder_code_ldpc256_0_out_data + 0},
{"", 128, spacelink_ldpc_decoder_code_ldpc256_0_out_data + 16},
{NULL, 0, NULL}};

#define SPACELINK_LDPC_DECODER_CODE_LDPC256_CASES 1
static const spacelink_case spacelink_ldpc_decoder_code_ldpc256[1] = {
{"noise_at_4_db", spacelink_ldpc_decoder_code_ldpc256_0_in, spacelink_ldpc_decoder_code_ldpc256_0_stages, spacelink_ldpc_decoder_code_ldpc256_0_out,
 "[{\"success\":true,\"iterations\":2},{\"success\":true,\"iterations\":2}]"},
};
#endif
