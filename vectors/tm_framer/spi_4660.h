/* Reference vectors for: spacelink hdl tm_framer --scid 27 --vcid 0 --frame-length 64 --tm-fecf on --framing aos --aos-issue 4 --tm-scid uplink --tm-vcid 0 --idle-vcid 63 --ocf on --tm-security gcm --tm-spi 4660 --secure-vcid all --flush-frames 2 --priority none --tmr off --scid-port off */
#ifndef SPACELINK_TM_FRAMER_SPI_4660_H
#define SPACELINK_TM_FRAMER_SPI_4660_H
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

static const uint8_t spacelink_tm_framer_spi_4660_0_in_data[] = {
0,10,236,210,62,0,13,20,84,120,254,244,51,92,35,200,210,248,4,73,14,0,4,139,253,241,0,30,246,232,107,146,
105,21,49,79,65,144,128,176,32,104,211,173,61,69,167,76,57,76,235,162,71,176,139,136,204,215,246,0,23,109,237,32,
0,32,216,184,208,162,245,120,55,247,78,115,207,157,220,23,88,36,129,100,135,240,191,163,90,253,40,254,41,230,214,23,
104,150,221,255,212,51,247,0,255,154,57,96,143,255,22,172,248,118,255,223,200,114,41,255,60,158,216,234,255,127,100,240,
245,255,135,1,195,125,0,13,129,231,8,0,3,134,126,76,108,255,176,199,14,60,255,99,84,157,243,255,98,120,10,104,
0};
static const spacelink_packet spacelink_tm_framer_spi_4660_0_in[] = {
{"", 168, spacelink_tm_framer_spi_4660_0_in_data + 0},
{"", 304, spacelink_tm_framer_spi_4660_0_in_data + 21},
{"", 320, spacelink_tm_framer_spi_4660_0_in_data + 59},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 99},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 104},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 109},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 114},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 119},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 124},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 129},
{"", 88, spacelink_tm_framer_spi_4660_0_in_data + 134},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 145},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 150},
{"", 40, spacelink_tm_framer_spi_4660_0_in_data + 155},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_spi_4660_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_spi_4660_0_out_data[] = {
70,192,0,0,0,0,18,52,10,27,44,61,0,0,0,0,0,0,0,1,230,254,223,11,100,254,203,113,250,2,239,217,
210,208,9,29,156,158,198,56,114,30,33,233,183,99,129,199,54,162,139,97,8,246,100,33,171,11,212,51,247,0,2,212,
70,192,0,0,1,0,18,52,10,27,44,61,0,0,0,0,0,0,0,2,254,200,13,32,202,219,211,75,175,216,99,218,
131,137,116,100,126,85,112,169,48,121,67,252,170,158,18,158,169,196,16,87,61,148,214,79,5,110,154,57,96,143,5,220,
70,192,0,0,2,0,18,52,10,27,44,61,0,0,0,0,0,0,0,3,169,44,82,152,9,47,199,252,21,200,74,138,
2,0,15,176,49,237,115,147,71,1,217,144,149,152,82,173,196,9,99,132,247,128,177,70,136,198,22,172,248,118,89,95,
70,192,0,0,3,0,18,52,10,27,44,61,0,0,0,0,0,0,0,4,184,165,180,47,218,233,149,121,36,15,95,162,
154,184,135,252,106,214,73,182,83,140,85,111,246,7,116,184,136,81,128,129,204,157,9,8,223,102,223,200,114,41,154,145,
70,255,0,0,0,0,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,178,98,16,122,
248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,253,188,35,217,188,47,7,87,60,158,216,234,3,240,
70,255,0,0,1,0,109,152,120,129,189,248,72,69,203,204,127,56,149,155,167,62,79,105,200,2,86,186,108,123,146,212,
216,45,1,70,139,86,207,57,27,56,57,199,249,18,232,52,245,67,79,236,150,144,145,69,29,28,127,100,240,245,153,163,
70,192,0,0,4,0,18,52,10,27,44,61,0,0,0,0,0,0,0,5,47,46,91,172,52,160,179,46,193,43,19,14,
37,135,211,115,9,62,28,208,244,32,75,86,242,117,195,206,204,236,185,227,187,31,253,79,115,2,135,1,195,125,113,216,
70,255,0,0,2,0,220,44,83,61,231,54,48,236,36,156,219,37,196,155,11,68,224,243,123,223,81,166,222,23,213,19,
183,2,20,191,146,173,56,156,51,9,214,173,171,25,237,183,208,228,46,70,182,167,70,16,57,73,176,199,14,60,226,170,
70,255,0,0,3,0,179,241,164,222,156,88,165,82,72,188,139,45,78,27,72,28,52,34,251,208,255,209,77,137,78,95,
59,155,67,154,168,199,87,76,241,120,93,97,173,188,162,114,164,42,141,53,190,200,121,8,201,139,99,84,157,243,24,53,
70,192,0,0,5,0,18,52,10,27,44,61,0,0,0,0,0,0,0,6,17,219,109,131,213,199,158,176,188,189,133,151,
75,123,117,125,154,216,143,171,166,104,237,136,16,237,33,15,4,208,7,177,214,137,179,147,172,246,98,120,10,104,14,37,
0};
static const spacelink_packet spacelink_tm_framer_spi_4660_0_out[] = {
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 0},
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 64},
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 128},
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 192},
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 256},
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 320},
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 384},
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 448},
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 512},
{"", 512, spacelink_tm_framer_spi_4660_0_out_data + 576},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_spi_4660_1_in_data[] = {
0,19,106,211,109,0,14,119,84,69,113,133,125,113,164,78,237,56,93,158,7,180,255,222,191,70,221,255,71,176,248,226,
255,201,20,249,182,255,177,165,11,190,
0};
static const spacelink_packet spacelink_tm_framer_spi_4660_1_in[] = {
{"", 176, spacelink_tm_framer_spi_4660_1_in_data + 0},
{"", 40, spacelink_tm_framer_spi_4660_1_in_data + 22},
{"", 40, spacelink_tm_framer_spi_4660_1_in_data + 27},
{"", 40, spacelink_tm_framer_spi_4660_1_in_data + 32},
{"", 40, spacelink_tm_framer_spi_4660_1_in_data + 37},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_spi_4660_1_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_spi_4660_1_out_data[] = {
70,192,0,0,0,0,18,52,10,27,44,61,0,0,0,0,0,0,0,1,230,254,198,141,101,173,203,114,153,2,210,86,
163,158,36,154,26,161,6,97,165,23,161,82,81,147,141,82,55,171,60,139,10,64,106,154,126,122,222,191,70,221,38,82,
70,255,0,0,0,0,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,178,98,16,122,
248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,253,188,35,217,188,47,7,87,71,176,248,226,69,179,
70,255,0,0,1,0,109,152,120,129,189,248,72,69,203,204,127,56,149,155,167,62,79,105,200,2,86,186,108,123,146,212,
216,45,1,70,139,86,207,57,27,56,57,199,249,18,232,52,245,67,79,236,150,144,145,69,29,28,201,20,249,182,85,220,
70,192,0,0,1,0,18,52,10,27,44,61,0,0,0,0,0,0,0,2,254,201,189,172,200,234,211,85,85,101,93,29,
191,201,16,126,106,144,165,76,69,68,40,66,204,125,135,145,31,204,37,41,65,93,147,104,236,124,177,165,11,190,79,91,
0};
static const spacelink_packet spacelink_tm_framer_spi_4660_1_out[] = {
{"", 512, spacelink_tm_framer_spi_4660_1_out_data + 0},
{"", 512, spacelink_tm_framer_spi_4660_1_out_data + 64},
{"", 512, spacelink_tm_framer_spi_4660_1_out_data + 128},
{"", 512, spacelink_tm_framer_spi_4660_1_out_data + 192},
{NULL, 0, NULL}};

#define SPACELINK_TM_FRAMER_SPI_4660_CASES 2
static const spacelink_case spacelink_tm_framer_spi_4660[2] = {
{"pointers", spacelink_tm_framer_spi_4660_0_in, spacelink_tm_framer_spi_4660_0_stages, spacelink_tm_framer_spi_4660_0_out,
 "[{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false},{\"packet_error\":false}]"},
{"turns", spacelink_tm_framer_spi_4660_1_in, spacelink_tm_framer_spi_4660_1_stages, spacelink_tm_framer_spi_4660_1_out,
 "[{\"packet_error\":false}]"},
};
#endif
