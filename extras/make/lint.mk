# Formatting and static analysis, of all code.

.PHONY: lint format

CODE = $(shell find src extras examples test -name '*.[ch]' -o -name '*.ino')
CPPCHECK := cppcheck -q -j$(JOBS) --error-exitcode=1 --inline-suppr \
    --enable=warning,style,performance,portability --suppressions-list=extras/make/cppcheck.txt
AVR_LINT := --platform=avr8 -Isrc -Itest/firmware -D__AVR__ -DF_CPU=16000000UL -DPROGMEM= \
    '-DATOMIC_BLOCK(kind)=' -D__AVR_ATmega328P__
LINT_PINS := -DLCD_RS=0x200 -DLCD_E=0x201 -DLCD_D4=0x404 -DLCD_D5=0x405 -DLCD_D6=0x406 -DLCD_D7=0x407

format: need-lint
	clang-format -i $(CODE)

lint: need-lint
	@clang-format --dry-run --Werror $(CODE)
	shellcheck .ci/run
	$(CPPCHECK) -Itest -I$(SIM) '-DTest(suite,name)=void suite##_##name(void)' \
	    $(filter-out src/% examples/avr-gcc/%,$(filter %.c,$(CODE)))
	$(CPPCHECK) $(AVR_LINT) examples/avr-gcc --language=c test/firmware/faulty.h
	$(CPPCHECK) $(AVR_LINT) -DARDUINO=1 -DARDUINO_AVR_UNO --language=c++ $(filter %.ino,$(CODE))
	$(CPPCHECK) $(AVR_LINT) --language=c src/LeanLCD.h $(LINT_PINS) -DLCD_RW=0x202 -DLCD_BUFFER=1 -DLCD_UTF8=1
	$(CPPCHECK) $(AVR_LINT) --language=c src/LeanLCD.h -DLCD_SCLK=0x200 -DLCD_SID=0x201 -DLCD_CONTROLLER=6
	$(CPPCHECK) $(AVR_LINT) --language=c src/LeanLCD.h -DLCD_I2C_ADDRESS=0x100 -DLCD_SDA=0x200 -DLCD_SCL=0x201
	$(CPPCHECK) $(AVR_LINT) --language=c src/LeanLCD.h -DLCD_I2C_ADDRESS=0x27
